{ What a barge carries. }
module Cargo;

export Cargo = (Title, Hazard, flammable, corrosive, Hazards, Dangerous, Load, Crate, Tank, EOverfilled);

type
  Title = string(12);
  Hazard = (flammable, corrosive);
  Hazards = set of Hazard;
  EOverfilled = class(Exception) end;

  Dangerous = property class
    function Risks: Hazards; abstract
  end;

  Load = abstract class
    name: Title;
    function Tonnes: real; abstract
  end;

  Crate = class(Load)
    mass: real;
    constructor Create(aName: Title; aMass: real);
    function Tonnes: real; override
  end;

  Tank = class(Load, Dangerous)
    capacity: real; { cubic metres }
    content: real value 0;
    constructor Create(aName: Title; aCapacity: real);
    procedure Fill(volume: real);
    function Tonnes: real; override;
    function Risks: Hazards; override
  end;
end;

const oilDensity = 0.85;

constructor Crate.Create;
begin
  name := aName;
  mass := aMass
end;

function Crate.Tonnes;
begin
  Tonnes := mass
end;

constructor Tank.Create;
begin
  name := aName;
  capacity := aCapacity
end;

procedure Tank.Fill;
begin
  if content + volume > capacity then
    raise EOverfilled.Create(name + ' would overflow');
  content := content + volume
end;

function Tank.Tonnes;
begin
  Tonnes := content * oilDensity
end;

function Tank.Risks;
begin
  if content > 0 then Risks := [flammable] else Risks := []
end;

end.
