{ With the argument "write", makes both files. Then prints what they hold. }
program records(output);
type
  colour = (red, green, blue);
  entry = record
    id: integer; small: 0..200; short: -300..300; letter: char; flag: Boolean; weight: real;
    tint: colour; few: set of 0..31; many: set of char; far: set of 1000..1100; z: complex;
    name: string(5); long: string(256); code: packed array [1..3] of char;
    grid: array [1..2] of integer; bits: packed array [1..5] of 0..7;
    tight: packed record on: Boolean; level: 0..15; hue: colour end; next: ^integer;
    case sold: Boolean of true: (price: real); false: (stock: 0..255)
  end;
var f: file of entry; t: text; e: entry; i, j: integer; x: real; line: string(40);
begin
  if ParamStr(1) = 'write' then begin
    rewrite(f, 'records.bin');
    for i := 1 to 2 do begin
      with e do begin
        id := -i; small := 100 * i; short := -150 * i; letter := chr(231 + i); flag := odd(i);
        weight := i / 8; tint := succ(red, i); few := [i, 31]; many := ['a', letter]; far := [1000 + i];
        z := cmplx(i, -0.5); name := substr('names', i); long := 'long'; code := 'xyz';
        grid[1] := i; grid[2] := maxint; for j := 1 to 5 do bits[j] := i + j;
        tight.on := true; tight.level := 7 * i; tight.hue := blue; next := nil;
        sold := i = 1; if sold then price := 9.75 else stock := 250
      end;
      write(f, e)
    end;
    rewrite(t, 'records.txt'); writeln(t, -12, 1 / 3); writeln(t, 'café €', true)
  end;
  reset(f, 'records.bin');
  while not eof(f) do begin
    read(f, e);
    with e do begin
      writeln(id:2, small:4, short:5, letter:2, flag:6, weight:6:3, ord(tint):2, few = [-id, 31]:6,
        many = ['a', letter]:6, far = [1000 - id]:6, re(z):4:1, im(z):5:1);
      write(name, long:5, code:4, grid[1]:2, grid[2], bits[1]:2, bits[5]:2, tight.on, tight.level:3,
        ord(tight.hue):2, next = nil);
      if sold then writeln(price:5:2) else writeln(stock:4)
    end
  end;
  reset(t, 'records.txt'); readln(t, i, x); readln(t, line); writeln(i:1, x:6:3, ' ', line)
end.
