{ The hull of a barge, as the breadths of its stations. }
module Hull;

export Hull = (Breadths, HullForm, Water, NewHull, WaterplaneArea, Draught);

type
  { Station 0 is amidships. }
  Breadths(reach: integer) = array [-reach..reach] of real;
  HullForm = ^Breadths;
  Water = record
    density: real value 1.025 { tonnes per cubic metre }
  end;

function NewHull(reach: integer; beam: real): HullForm;
function WaterplaneArea(protected var form: Breadths; spacing: real): real;
function Draught(protected var form: Breadths; spacing, tonnes: real; sea: Water): real;
end;

{ The breadth falls along a parabola, to half the beam at each end. }
function NewHull;
var form: HullForm; station: integer;
begin
  new(form, reach);
  for station := -reach to reach do
    form^[station] := beam * (1 - sqr(station / reach) / 2);
  NewHull := form
end;

{ By Simpson's rule. }
function WaterplaneArea;
var sum: real; station: integer;
begin
  sum := form[-form.reach] + form[form.reach];
  for station := 1 - form.reach to form.reach - 1 do
    if odd(station + form.reach) then sum := sum + 4 * form[station]
    else sum := sum + 2 * form[station];
  WaterplaneArea := sum * spacing / 3
end;

{ The sides are upright, so the waterplane is the same at any depth. }
function Draught;
begin
  Draught := tonnes / sea.density / WaterplaneArea(form, spacing)
end;

end.
