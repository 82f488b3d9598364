/** Which rows of a list are drawn together. */
import { type Duration, type List, type ListStream, Rec, type Value } from "../../protocol/mod.ts";
import { checked } from "../shared/tables.ts";
import { ELLIPSIS } from "./cell.ts";

/** A page ends when it is full or has been waited for long enough, so a slow stream still shows. */
export function* pagesOf(items: ListStream, settings: Rec): Generator<List> {
  const size = Number(settings.get("stream_page_size"));
  const patience = Number((settings.get("batch_duration") as Duration).nanos) / 1e6;
  let page: Value[] = [];
  let deadline = Date.now() + patience;
  for (const item of items) {
    page.push(item);
    if (page.length < size && Date.now() < deadline) continue;
    yield page;
    page = [];
    deadline = Date.now() + patience;
  }
  if (page.length > 0) yield page;
}

/** One page, of the first and last `count` rows with a row of dots between them. */
export function* abbreviatedPage(items: ListStream, count: number): Generator<List> {
  const head: Value[] = [];
  let tail: Value[] = [];
  items.forEach((item) => {
    (head.length < count ? head : tail).push(checked(item));
    if (tail.length > 2 * count) tail = tail.slice(tail.length - count);
  });
  if (head.length === 0) return;
  if (tail.length < count) return yield [...head, ...tail];
  tail = tail.slice(-count);
  const isTable = [...head, ...tail].every((row) => row instanceof Rec);
  yield [...head, isTable ? (head[0] as Rec).map(() => ELLIPSIS) : ELLIPSIS, ...tail];
}

export function abbreviatedRecord(record: Rec, count: number): Rec {
  if (record.size <= 2 * count + 1) return record;
  return Rec.from(record.entries().toSpliced(count, record.size - 2 * count, [ELLIPSIS, ELLIPSIS]));
}
