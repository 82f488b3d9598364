import { evaluates } from "../../support/language.ts";

evaluates("cal -t --full-year -5 | length", "63");
