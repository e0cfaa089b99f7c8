/** Names that other compilers provide and epc does not, so that a message can say what they are. */

function table(groups: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([text, names]) => names.split(" ").map((n) => [n, text])),
  );
}

const outOfScope = table({
  "64-bit integers":
    "int64 uint64 qword comp integer64 cardinal64 word64 longcard longestint longestcard longestword",
  "address arithmetic":
    "pointer ptr addr addrof taddrof fieldoffset getmem freemem newmem dispmem move fillchar pchar cstring ptrint ptrcard",
  "the registers and interrupts of a PC": "registers intr msdos getintvec setintvec",
  "a service of DOS": "exec dosexitcode setdate settime filerec textrec",
  "UCSD Pascal":
    "interactive unitread unitwrite unitclear unitbusy unitwait unitstatus moveleft moveright pwroften idsearch treesearch",
  "VAX or OpenVMS Pascal":
    "readv writev statusv quadruple uand uor uxor unot iaddress establish findk resetk",
  "wide characters": "wchar wchr widechar widestring widetostr",
  "objects or exceptions": "tobject exception raiseuser",
});

const libraryOf = table({
  Prospero:
    "openread openwrite connect echo handleof ltrim concat copy pos arcsin arccos tan sinh cosh tanh " +
    "min max int frac pi rand seed memavail heapused testbit setbit clearbit flipbit isdigit isalpha " +
    "lowercase uppercase stkavail stackused dayofweek filenametype",
  "Turbo and GNU":
    "low high include exclude upcase str val append erase rename seek filepos filesize mark release",
});

export function outOfScopeFeature(key: string): string | undefined {
  return outOfScope.get(key);
}

/** Whether the compiler with this title is known to have the name. Another dialect is then no help. */
export function belongsTo(title: string, key: string): boolean {
  const library = libraryOf.get(key);
  return library !== undefined && title.startsWith(library);
}

export function missingNameHint(key: string): string | undefined {
  if (key === "result") return "Name the result in the heading, as in 'function f = result: t'.";
  if (key === "prd" || key === "prr") return `Name this file in the program's heading.`;
  const library = libraryOf.get(key);
  return (
    library && `It is in the library of ${library} Pascal. Declare your own in a prelude file.`
  );
}
