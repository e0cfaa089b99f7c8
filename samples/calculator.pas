{ Evaluates one expression on each line of input, such as 2 * (3 + 4) - 1.5. ISO 7185 Pascal. }
program Calculator(input, output);

type
  Fault = (badOperand, unclosed, leftOver, zeroDivisor);

procedure EvaluateLine;
label 99;
var answer: real;

  { Abandons the line, however deep the parser is. }
  procedure Fail(why: Fault);
  begin
    case why of
      badOperand: writeln('expected a number or (');
      unclosed: writeln('expected )');
      leftOver: writeln('unexpected ', input^);
      zeroDivisor: writeln('cannot divide by zero')
    end;
    goto 99
  end;

  { The next character that is not a space. It is a space at the end of the line. }
  function Peek: char;
  begin
    while not eoln and (input^ = ' ') do get(input);
    Peek := input^
  end;

  function Sum: real; forward;

  function Operand: real;
  var number: real;
  begin
    if Peek in ['0'..'9'] then read(number)
    else if Peek = '-' then begin
      get(input);
      number := -Operand
    end
    else if Peek = '(' then begin
      get(input);
      number := Sum;
      if Peek <> ')' then Fail(unclosed);
      get(input)
    end
    else Fail(badOperand);
    Operand := number
  end;

  function Product: real;
  var total, factor: real; operator: char;
  begin
    total := Operand;
    while Peek in ['*', '/'] do begin
      read(operator);
      factor := Operand;
      if operator = '*' then total := total * factor
      else if factor = 0 then Fail(zeroDivisor)
      else total := total / factor
    end;
    Product := total
  end;

  function Sum;
  var total: real; operator: char;
  begin
    total := Product;
    while Peek in ['+', '-'] do begin
      read(operator);
      if operator = '+' then total := total + Product else total := total - Product
    end;
    Sum := total
  end;

begin
  answer := Sum;
  if Peek <> ' ' then Fail(leftOver);
  writeln('= ', answer:1:4);
99:
  readln
end;

begin
  while not eof do EvaluateLine
end.
