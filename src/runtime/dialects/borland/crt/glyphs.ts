/** What the screen of a PC shows for the codes that are not ASCII: code page 437. */

const low = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
const high =
  "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";
const firstHigh = 127;

/** Unless chars are bytes, those from 160 on are Latin-1, and show as themselves. */
export function glyphOf(char: string, isByte: boolean): string {
  const code = char.charCodeAt(0);
  if (code >= 160 && !isByte) return char;
  return low[code] ?? high[code - firstHigh] ?? char;
}

/** The byte that shows as a character that was typed. */
export function byteOf(char: string): string {
  if (char < "\x80") return char;
  return high.includes(char) ? String.fromCharCode(high.indexOf(char) + firstHigh) : "?";
}
