{ An interpreter of lines of text: nested routines, fields as var arguments, and goto out of a procedure. }
program lines(output);
const last = 7;
type
  line = packed array [1..20] of char;
  cell = record value, changes: integer end;
var
  code: array [1..last] of line;
  variable: array ['a'..'z'] of cell;
  current, column: integer;
  c: char;

function take: char;
begin take := code[current][column]; column := column + 1 end;

function peek: char;
begin peek := code[current][column] end;

procedure execute;
label 1;

  function sum: integer;
  var total: integer;

    function product: integer;
    var total, divisor: integer;

      function factor: integer;
      var n: integer;
      begin
        n := 0;
        if peek in ['a'..'z'] then n := variable[take].value
        else if peek = '(' then begin column := column + 1; n := sum; column := column + 1 end
        else while peek in ['0'..'9'] do n := 10 * n + ord(take) - ord('0');
        factor := n
      end;

    begin
      total := factor;
      while peek in ['*', '%'] do
        if take = '*' then total := total * factor
        else begin divisor := factor; total := total mod divisor end;
      product := total
    end;

  begin
    total := product;
    while peek in ['+', '-'] do
      if take = '+' then total := total + product else total := total - product;
    sum := total
  end;

  procedure statement;

    procedure assign(var value, changes: integer);
    begin column := column + 1; value := sum; changes := changes + 1 end;

    procedure jump;
    begin current := sum; goto 1 end;

    procedure choose;
    begin if sum > 0 then begin column := column + 1; statement end end;

  begin
    c := take;
    if c = 'G' then jump
    else if c = 'I' then choose
    else assign(variable[c].value, variable[c].changes)
  end;

begin
  statement;
  current := current + 1;
1: column := 1
end;

begin
  code[1] := 'n=1500000           ';
  code[2] := 's=(s*31+n)%9973     ';
  code[3] := 'Is%2:G5             ';
  code[4] := 'e=e+1               ';
  code[5] := 'n=n-1               ';
  code[6] := 'In:G2               ';
  code[7] := 's=s+e               ';
  for c := 'a' to 'z' do begin variable[c].value := 0; variable[c].changes := 0 end;
  current := 1; column := 1;
  while current <= last do execute;
  writeln(variable['s'].value:1, ' ', variable['e'].changes:1)
end.
