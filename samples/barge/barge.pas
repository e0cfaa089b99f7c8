{ Loads a barge, and works out how deep it lies. It writes its manifest to barge.dat. }
program Barge(output);

import Hull; Cargo; Manifest;

const
  spacing = 5.0; { metres between stations }
  lightship = 164.0; { tonnes }
  holds = 3;

var
  form: HullForm;
  sea: Water;
  loads: array [1..holds] of Load;
  list: Entries(holds);
  oil: Tank;
  total: real;
  i: integer;

begin
  form := NewHull(4, 9.0);
  oil := Tank.Create('fuel oil', 200);
  loads[1] := Crate.Create('timber', 60);
  loads[2] := oil;
  loads[3] := Crate.Create('steel', 255);

  try
    oil.Fill(160);
    oil.Fill(50)
  except
    on E: EOverfilled do writeln('refused: ', E.Message)
  end;

  total := 0;
  for i := 1 to holds do
    with list[i] do
    begin
      name := loads[i].name;
      tonnes := loads[i].Tonnes;
      code := 'GEN';
      if loads[i] is Dangerous then
        if flammable in Dangerous(loads[i]).Risks then code := 'FLM';
      total := total + tonnes
    end;

  SortByWeight(list);
  for i := 1 to holds do
    with list[i] do
      writeln(name:12, code:4, tonnes:7:1, ' t', Percent(round(tonnes), round(total)), '%');
  writeln('waterplane ', WaterplaneArea(form^, spacing):1:1, ' m2');
  writeln('draught ', Draught(form^, spacing, lightship + total, sea):1:2, ' m');
  writeln('checksum ', Save(list, 'barge.dat'):1);
  writeln('saved ', IsSaved(list, 'barge.dat'));

  for i := 1 to holds do loads[i].Destroy;
  dispose(form)
end.
