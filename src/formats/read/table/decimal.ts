import { ReadError } from '../../dataset.ts';
import { Doubt } from '../doubt.ts';
import { type Decimal, isNumeric, parseNumber } from '../numerals.ts';
import { quoted } from '../wording.ts';

interface Sighting {
  cell: string;
  line: number;
}

/** Settles the decimal mark for a whole table at once, because 1,234 on its own can be read either way. */
export class DecimalEvidence {
  /** The first number that only fits each mark. */
  private readonly proofs: Partial<Record<Decimal, Sighting>> = {};
  /** The first that fits both, by the mark that it has. */
  private readonly doubts: Partial<Record<Decimal, Sighting>> = {};

  add(cell: string, line: number): void {
    const mark = cell.includes(',') ? 'comma' : 'point';
    if ((mark === 'point' && !cell.includes('.')) || !isNumeric(cell)) return;
    const fits = (['point', 'comma'] as const).filter((decimal) => !Number.isNaN(parseNumber(cell, decimal)));
    if (fits.length === 1) this.proofs[fits[0]] ??= { cell, line };
    else this.doubts[mark] ??= { cell, line };
  }

  /** Spreadsheets separate by semicolons exactly where the comma is the decimal mark. */
  settle(semicolons: boolean, notices: string[]): Decimal {
    const { point, comma } = this.proofs;
    if (point && comma) {
      throw new ReadError(
        `${quoted(comma.cell)} has a decimal comma, but ${quoted(point.cell)} on line ${point.line} has a decimal point.`,
        {
          line: comma.line,
          option: 'decimal',
        },
      );
    }
    if (point || comma) return comma ? 'comma' : 'point';
    const mark = this.doubts.comma ? 'comma' : 'point';
    const doubt = this.doubts[mark];
    if (!doubt) return 'point';
    const question = `The ${mark} in ${quoted(doubt.cell)} could mark decimals or thousands`;
    if (mark === 'comma' && !semicolons) {
      throw new Doubt(`${question}. Choose the decimal mark.`, { line: doubt.line, option: 'decimal' }, [
        { title: 'The comma marks decimals', options: { decimal: 'comma' } },
        { title: 'The comma marks thousands', options: { decimal: 'point' } },
      ]);
    }
    if (semicolons) notices.push(`${question} (line ${doubt.line}). It was read as a decimal ${mark}.`);
    return mark;
  }
}
