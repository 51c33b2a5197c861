// JSON as programs write it: also with comments, as a script's variable, or a value on each line.
import { ReadError } from '../dataset.ts';
import { checkLimit } from './limits.ts';
import { lineAt } from './lines.ts';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/.source;
const COMMENT = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/.source;
const ASSIGNMENT = /^\s*(?:(?:export\s+)?(?:var|let|const)\s+[\w$]+\s*=|[\w$.]+\s*=|export\s+default)/;

/** Keeps the line breaks, so that a fault is reported on its own line. */
function blanked(text: string): string {
  return text.replace(/[^\n]+/g, '');
}

function withoutScript(text: string): string {
  return text
    .replace(new RegExp(`${STRING}|${COMMENT}`, 'g'), (found) => (found[0] === '"' ? found : blanked(found)))
    .replace(ASSIGNMENT, blanked)
    .trimEnd()
    .replace(/;$/, '');
}

export function isJson(head: string): boolean {
  const start = /^\s*(?:\{\s*["}]|\[\s*[[{\]])/;
  return start.test(head) || start.test(withoutScript(head.slice(0, 10_000)));
}

/** Checked on the text, so that nothing is built for a file that is nested too deeply. */
function checkNesting(text: string): void {
  let depth = 0;
  let line = 1;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\n') line++;
    else if (char === '"') inString = !inString;
    else if (inString) at += char === '\\' ? 1 : 0;
    else if (char === '{' || char === '[') checkLimit('nesting', ++depth, line);
    else if (char === '}' || char === ']') depth--;
  }
}

/** Python writes NaN, which JSON does not have, and ids of 16 digits or more would lose their last ones. */
function withExactValues(text: string): string {
  if (!/NaN|[^.\d]\d{16}/.test(text)) return text;
  const pattern = new RegExp(`${STRING}|NaN|(?<![\\d.eE+-])-?\\d{16,}(?![\\d.eE])`, 'g');
  return text.replace(pattern, (found) => (found[0] === '"' ? found : `"${found}"`));
}

/** JSON Lines as one list, on the same lines. */
function joinedLines(text: string): string {
  const lined = /^\s*[[{].*[\]}][ \t]*\n\s*[[{]/.test(text.slice(0, 100_000));
  return lined ? `[${text.replace(/(?<=[\]}])(?=[ \t]*\n\s*[[{])/g, ',')}]` : text;
}

export function parseJson(written: string): unknown {
  const scripted =
    !/^\s*[[{]/.test(written) ||
    /^\s*\/[/*]|[,[{]\s*\/[/*]/m.test(written) ||
    written.trimEnd().endsWith(';');
  const text = joinedLines(withExactValues(scripted ? withoutScript(written) : written));
  checkNesting(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Engines word the message differently, and give a line, a position or neither.
    const message = String(error);
    const position =
      /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.length - 1 : undefined);
    const line =
      /line (\d+) column/.exec(message)?.[1] ??
      (position === undefined ? undefined : lineAt(text, Number(position)));
    throw new ReadError('The JSON is damaged or cut short.', {
      line: line === undefined ? undefined : Number(line),
    });
  }
}
