// Parsers for the values of flags and arguments.
import { InvalidArgumentError } from 'commander';

type Parser<T> = (text: string) => T;

/** Unlike `Number`, it takes neither an empty word nor hexadecimal. NaN for anything but a decimal. */
export function decimal(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

function bounded(
  kind: string,
  isKind: (value: number) => boolean,
  low: number,
  high: number,
): Parser<number> {
  return (text) => {
    const value = decimal(text);
    if (isKind(value) && value >= low && value <= high) return value;
    const from = low === -Infinity ? '' : ` from ${low}${high === Infinity ? ' up' : ` to ${high}`}`;
    throw new InvalidArgumentError(`It must be ${kind}${from}.`);
  };
}

export function numberIn(low = -Infinity, high = Infinity): Parser<number> {
  return bounded('a number', Number.isFinite, low, high);
}

export function wholeIn(low: number, high = Infinity): Parser<number> {
  return bounded('a whole number', Number.isSafeInteger, low, high);
}

/** Also lets these words through, as they are. */
export function orWord<T>(parse: Parser<T>, ...words: string[]): Parser<T | string> {
  return (text) => {
    try {
      return words.includes(text) ? text : parse(text);
    } catch (error) {
      throw new InvalidArgumentError((error as Error).message.replace(/\.$/, `, or ${words.join(' or ')}.`));
    }
  };
}

export function oneOf<T extends string>(words: readonly T[]): Parser<T> {
  return (text) => {
    if (words.includes(text as T)) return text as T;
    throw new InvalidArgumentError(
      `It must be ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words)}.`,
    );
  };
}
