/** The names and values in `a=1&b=2`, each decoded. A name without `=` has an empty value. */
export function queryPairs(
  query: string,
  decode: (text: string) => string,
): [name: string, value: string][] {
  return query.split("&").filter(Boolean).map((pair) => {
    const cut = pair.includes("=") ? pair.indexOf("=") : pair.length;
    return [decode(pair.slice(0, cut)), decode(pair.slice(cut + 1))];
  });
}
