{ The list of a barge's cargo, in a file that the Pascal program can read too. }
module Manifest;

export Manifest = (Entry, Entries, SortByWeight, Save, IsSaved, Percent);

import Cargo;

type
  Entry = record
    name: Title;
    code: shortstring(3);
    tonnes: shortreal
  end;
  Entries(count: integer) = array [1..count] of Entry;

{ Puts the heaviest first. }
procedure SortByWeight(var list: Entries);
{ Gives a checksum of the weights. }
function Save(protected var list: Entries; path: string): integer;
function IsSaved(protected var list: Entries; path: string): Boolean;
function Percent(part, whole: integer): integer;
end;

procedure qsort(var base; count, size: integer;
  function compare(protected var a, b: Entry): integer); cdecl; external 'msvcrt.dll';
{ The C library has this one in assembler. }
function memcmp(protected var a, b: Entry; size: integer): integer; cdecl; external 'msvcrt.dll';
function MulDiv(number, numerator, denominator: integer): integer; stdcall; external 'kernel32.dll';

procedure SortByWeight;
const heaviestFirst = -1;
var direction: integer;

  function compare(protected var a, b: Entry): integer;
  begin
    compare := direction * (ord(a.tonnes > b.tonnes) - ord(a.tonnes < b.tonnes))
  end;

begin
  direction := heaviestFirst;
  qsort(list, list.count, sizeof(Entry), compare)
end;

function Save;
var archive: file of Entry; i, checksum: integer;
begin
  if not openwrite(archive, path) then raise Exception.Create('cannot write ' + path);
  checksum := 0;
  try
    for i := 1 to list.count do
    begin
      write(archive, list[i]);
      checksum := checksum xor list[i].tonnes::integer
    end
  finally
    close(archive)
  end;
  Save := checksum
end;

function IsSaved;
var archive: file of Entry; stored: Entry; i: integer;
begin
  if not openread(archive, path) then return false;
  for i := 1 to list.count do
  begin
    read(archive, stored);
    if memcmp(stored, list[i], sizeof(Entry)) <> 0 then return false
  end;
  IsSaved := eof(archive)
end;

function Percent;
begin
  try
    Percent := MulDiv(part, 100, whole)
  except
    { Only Windows has that library. }
    on ERunTimeError do Percent := round(part * 100 / whole)
  end
end;

end.
