/** Writes out a short colour: `#f`, `#e0`, `#fc0.5`, `#t`. */
import { leading } from '../text';

export function leadingColor(text: string): string | undefined {
  return /^#(?:t|[0-9A-Fa-f]*(?:\.\d+)?)/.exec(text)?.[0];
}

function sixDigits(digits: string): string {
  if (digits.length === 0) return '000000';
  if (digits.length <= 2) return digits.repeat(digits.length === 1 ? 6 : 3);
  return digits.length === 3 ? digits.replace(/./g, '$&$&') : digits;
}

export function colorText(color: string): string {
  if (color === '#t') return 'transparent';
  const written = leading(color, /^[^.]*/);
  const alpha = color.slice(written.length);
  const digits = sixDigits(written.slice(1).toLowerCase());
  // Four and eight digits hold their own opacity.
  if (alpha === '' && (digits.length === 4 || digits.length === 8)) return `#${digits}`;
  if (digits.length !== 6) throw `"${color}" is not a colour`;
  const short = digits.charAt(0) + digits.charAt(2) + digits.charAt(4);
  if (alpha === '') return `#${sixDigits(short) === digits ? short : digits}`;
  const channels = [0, 2, 4].map((start) => parseInt(digits.slice(start, start + 2), 16));
  return `rgba(${channels.join(', ')}, 0${alpha})`;
}
