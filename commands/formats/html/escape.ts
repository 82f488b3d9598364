const ENTITIES: Readonly<Record<string, string>> = {
  "<": "&lt;",
  ">": "&gt;",
  "&": "&amp;",
  '"': "&quot;",
  "'": "&#x27;",
  "/": "&#x2f;",
};

export function escapeHtml(text: string): string {
  if (!/[<>&"'/]/.test(text)) return text;
  return text.replace(/[<>&"'/]/g, (char) => ENTITIES[char]!);
}
