/** `overlay use`, `overlay new` and `overlay hide`. */
import { isList, type Span, toText } from "../protocol/mod.ts";
import type { Expression, OverlayChange } from "./ast.ts";
import type { CallWords } from "./calls.ts";
import { bringIntoScope, selectAll, selectPrefixed } from "./imports.ts";
import { constantText, readKeyword } from "./keyword_arguments.ts";
import { findModule, sequence, setUp } from "./modules.ts";
import { literal, type Parser } from "./parser.ts";

function change(change: OverlayChange, span: Span): Expression {
  return { kind: "overlay", change, span, type: "nothing" };
}

export function parseOverlayNew(p: Parser, call: CallWords): Expression {
  const { first, flag, missing } = readKeyword(p, call);
  const name = constantText(p, first);
  if (name === undefined) return missing;
  const afresh = flag("reload") === true;
  p.scope.activate((afresh ? undefined : p.scope.overlayNamed(name)) ?? { name });
  return change({ use: name, afresh }, call.span);
}

export function parseOverlayUse(p: Parser, call: CallWords): Expression {
  const { first, second, flag } = readKeyword(p, call);
  const { span } = call;
  const written = call.words[0]?.text === "null" ? undefined : constantText(p, first);
  if (written === undefined) return literal(null, span);
  const [prefixed, reloads] = [flag("prefix") === true, flag("reload") === true];
  const named = p.scope.overlayNamed(written);
  const module = named === undefined || p.scope.find("modules", written) !== undefined
    ? findModule(p, written, first.span)
    : named.module;
  const name = (second && constantText(p, second)) ?? named?.name ?? module?.name;
  if (name === undefined) return literal(null, span);
  if (named !== undefined && name !== named.name) {
    return p.fail("cant_add_overlay_help", "Can't add the overlay.", {
      label: `'${written}' is already an overlay, so can't be given another name`,
      span,
    });
  }

  const known = p.scope.overlayNamed(name);
  if (known !== undefined && (known.prefixed ?? false) !== prefixed) {
    return p.fail("overlay_prefix_mismatch", "Overlay prefix mismatch.", {
      label: `'${name}' already exists ${prefixed ? "without" : "with"} a prefix`,
      span,
    });
  }
  const sourceOf = (each: typeof module) => each && p.host.sources.textOf(each.span);
  const isFresh = known === undefined || reloads || sourceOf(known.module) !== sourceOf(module);
  p.scope.activate(known ?? { name, module, prefixed });
  const switched = change({ use: name, afresh: false }, span);
  if (!isFresh || module === undefined) return switched;
  bringIntoScope(p, prefixed ? selectPrefixed(module, name) : selectAll(module, name), span);
  return sequence([switched, ...setUp(module, span)], span);
}

export function parseOverlayHide(p: Parser, call: CallWords): Expression {
  const { positional: [written], flag, missing } = readKeyword(p, call);
  const { scope } = p;
  const name = written === undefined ? scope.overlays.at(-1)!.name : constantText(p, written);
  if (name === undefined) return missing;
  const span = written?.span ?? call.span;
  const overlay = scope.overlays.find((each) => each.name === name);
  if (name === "zero") {
    return p.fail("cant_hide_default_overlay", "Cannot hide default overlay.", {
      label: "can't hide overlay",
      span,
    });
  }
  if (overlay === undefined) {
    return p.fail("active_overlay_not_found", "Not an active overlay.", {
      label: "not an active overlay",
      span,
    });
  }
  const own = new Set(overlay.module && selectAll(overlay.module).commands.values());
  const custom = flag("keep-custom") === true ? [...scope.all("commands", [overlay])] : [];
  scope.deactivate(name);
  for (const [key, command] of custom) {
    if (!own.has(command)) scope.define("commands", key, command);
  }
  const keep = flag("keep-env");
  return change(
    { hide: name, keep: isList(keep) ? keep.map((each) => toText(each)) : [] },
    call.span,
  );
}
