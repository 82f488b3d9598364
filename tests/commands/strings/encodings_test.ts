import { evaluates, rejects } from "../../support/language.ts";

const { raw } = String;

evaluates("0x[ff fe 41 00] | decode utf-8", '"A"');
evaluates("0x[61 ff] | decode utf-8", '"a�"');
rejects("0x[61] | decode nope", "not a valid encoding");
evaluates("'日本語¥' | encode shift-jis", "0x[93FA967B8CEA5C]");
evaluates("'a日b' | encode iso-2022-jp", "0x[611B2442467C1B284262]");
evaluates("'é€🙂' | encode gb18030", "0x[A8A6A2E395308532]");
rejects("'é' | encode shift-jis", "not in shift-jis");
rejects("'a' | encode utf-16", "not supported");
evaluates("'Größe café' | encode latin1 | decode", '"Größe café"');
evaluates("'これは日本語です' | encode shift-jis | decode", '"これは日本語です"');
evaluates("'これは日本語です' | encode euc-jp | decode", '"これは日本語です"');
evaluates("'안녕하세요 반갑습니다' | encode euc-kr | decode", '"안녕하세요 반갑습니다"');
evaluates("'这是一个中文句子' | encode gbk | decode", '"这是一个中文句子"');
evaluates("'這是一個中文句子' | encode big5 | decode", '"這是一個中文句子"');
evaluates("'Привет, как дела' | encode windows-1251 | decode", '"Привет, как дела"');
evaluates(
  "['' a ab abc abcd abcde] | each { encode base32 }",
  '["", "ME======", "MFRA====", "MFRGG===", "MFRGGZA=", MFRGGZDF]',
);
evaluates("'C5H0' | decode base32hex --nopad", "0x[6162]");
rejects("'MF======' | decode base32", "incorrect_value");
evaluates("0x[fb ff] | encode base64 --url --nopad", '"-_8"');
evaluates("'YQ==YQ==' | decode base64", "0x[6161]");
rejects("'YQ' | decode base64", "incorrect_value");
rejects(raw`"YQ==\n" | decode base64`, "incorrect_value");
evaluates("'aB' | decode hex", "0x[AB]");
rejects("'abc' | decode hex", "incorrect_value");
