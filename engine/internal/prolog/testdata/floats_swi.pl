% swi
% Floats that are not finite.

%? X is inf, Y is -inf, Z is nan, float(X), float(Z) ==> X = 1.0Inf, Y = -1.0Inf, Z = 1.5NaN
%? 1.0Inf is inf, -1.0Inf is -inf, 1.5NaN is nan, 1.5NaN is -nan, 1.0Inf is abs(-inf), 1.0Inf is infinite ==> true
%? writeq([1 - -1.0Inf, -(1.0Inf), 1.5NaN]), format(" ~2f ~e ~g ~1f", [inf, -inf, nan, 1.0Inf]) ==> «[1- -1.0Inf,- (1.0Inf),1.5NaN] inf -inf nan inf» ; true
%? _Big is 10**400, msort([1, 1.0Inf, a, 1.5NaN, -1.0Inf, 0.5, _Big], [A, B, C, D, _Big, E, a]) ==> A = 1.5NaN, B = -1.0Inf, C = 0.5, D = 1, E = 1.0Inf
%? inf > 10**400, -inf < -(10**400), inf > 1.0e308, inf =:= inf, nan =\= 10**400 ==> true
%? A is inf+1, B is 1/inf, C is min(inf, 3), D is max(nan, 1), E is exp(-inf), F is log(inf), G is 2** -inf ==> A = 1.0Inf, B = 0.0, C = 3, D = 1, E = 0.0, F = 1.0Inf, G = 0.0
%? A is floor(inf), B is integer(nan), C is sign(nan), D is atan2(0, 0) ==> A = 1.0Inf, B = 1.5NaN, C = 1.5NaN, D = 0.0
%? _ is inf-inf ¦ _ is inf*0 ¦ _ is nan+1 ¦ _ is sin(inf) ¦ _ is 0/0.0 ¦ _ is log(nan) ==> raises error(evaluation_error(undefined),…
%? _ is 1.0e308*10 ¦ _ is float(10**400) ==> raises error(evaluation_error(float_overflow),…

% Each clause meets ordinary floats first, so that its generated code has the case for them.
related(<, X, Y) :- X < Y.
related(=<, X, Y) :- X =< Y.
related(=:=, X, Y) :- X =:= Y.
related(=\=, X, Y) :- X =\= Y.
related(>=, X, Y) :- X >= Y.
related(>, X, Y) :- X > Y.
relations(X, Y, Rs) :- forall(between(1, 50, _), forall(related(_, 0.5, 1.5), true)), findall(R, related(R, X, Y), Rs).
%? relations(1.5NaN, 1.0, Rs) ¦ relations(1, 1.5NaN, Rs) ¦ relations(1.5NaN, 1.5NaN, Rs) ==> Rs = [=\=]
%? relations(1.0Inf, 1.0Inf, Rs) ==> Rs = [=<,=:=,>=]
%? relations(-1.0Inf, 0, Rs) ==> Rs = [<,=<,=\=]

sum(X, Y, Z) :- Z is X+Y.
%? forall(between(1, 50, _), sum(0.5, 0.5, _)), sum(1.0Inf, 0.5, Z) ==> Z = 1.0Inf
%? sum(1.0Inf, -1.0Inf, _) ==> raises error(evaluation_error(undefined),…

size(1.0Inf, endless).
size(1.5NaN, none).
%? _X is inf, size(_X, S), _Y is copysign(nan, -1), size(_Y, T), ! ==> S = endless, T = none
