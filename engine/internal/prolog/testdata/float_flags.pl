% The flags that let arithmetic give floats that are not finite.

with(Flag, Value, Expressions, Results) :-
    set_prolog_flag(Flag, Value), maplist(result, Expressions, Results), set_prolog_flag(Flag, error).
result(Expression, Result) :- catch(Result is Expression, error(evaluation_error(Result), _), true).

%? maplist(result, [1/0, 0/0.0, 0** -1, 0^ -1, log(0), nan, inf, inf*2], Rs) ==> Rs = [zero_divisor,zero_divisor,zero_divisor,zero_divisor,undefined,undefined,1.7976931348623157e+308,float_overflow]
%? with(float_zero_div, infinity, [1/0, -1/0, 1/ -0.0, 0.0** -1, log(0), 1/0+1, 6/(1/0), inf], Rs) ==> Rs = [1.0Inf,-1.0Inf,-1.0Inf,1.0Inf,-1.0Inf,1.0Inf,0.0,1.0Inf]
%? with(float_zero_div, infinity, [0/0, 1//0, 1 mod 0, 1/0-1/0, 1.0e308*10], Rs) ==> Rs = [zero_divisor,zero_divisor,zero_divisor,undefined,float_overflow]
%? with(float_overflow, infinity, [1.0e308*10, float(10^400), -(10^400)/3, exp(1000), 1/0], Rs) ==> Rs = [1.0Inf,1.0Inf,-1.0Inf,1.0Inf,zero_divisor]
%? with(float_undefined, nan, [0/0, sqrt(-1), log(-1), asin(2), nan+1, msb(0), 1/0], Rs) ==> Rs = [1.5NaN,1.5NaN,1.5NaN,1.5NaN,1.5NaN,undefined,zero_divisor]
%? current_prolog_flag(float_zero_div, V) ==> V = error
%? set_prolog_flag(float_zero_div, nan) ==> raises error(domain_error(flag_value,float_zero_div+nan),…

ratio(X, Y, Z) :- Z is X/Y.
%? forall(between(1, 50, _), ratio(1.5, 2, _)), ratio(1.5, 0, _) ==> raises error(evaluation_error(zero_divisor),…
%? set_prolog_flag(float_zero_div, infinity), ratio(1.5, 0, X), ratio(-3, 0, Y), X > Y ==> X = 1.0Inf, Y = -1.0Inf
