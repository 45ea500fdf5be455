:- use_module(library(clpb)).

%? sat(X * ~Y) ¦ sat(X > Y) ¦ sat(X # Y), X = 1 ¦ sat(X + Y), sat(~Y) ¦ sat(*([X, X =\= Y])) ==> X = 1, Y = 0
%? sat(X * ~X) ¦ sat(0) ¦ sat(+([])) ¦ sat(X # Y), X = Y ¦ sat(X + Y), X-Y = 0-0 ¦ sat(card([3], [_, _])) ¦ sat(a) ==> false
%? sat(1) ¦ sat(*([])) ¦ sat(a + ~a) ¦ sat(_X =:= a) ¦ sat(_X^(_X # _)) ==> true
%? sat(X =:= Y) ¦ sat(X =< Y), sat(X >= Y) ==> Y = _X, sat(X=:=X)
%? sat(X + _Y), sat(~_Z + _W), _Y = _Z, _W = 0 ==> X = 1
%? sat(X # Y), freeze(Y, write(Y)), X = 0 ==> «1» ; X = 0, Y = 1
%? sat(2) ¦ sat(f(_)) ¦ sat(1^_) ¦ sat(X + _), X = 2 ¦ sat(X + Y), Y = 1, X = f(1) ==> raises error(domain_error(clpb_expr,…
%? sat(+(_)) ¦ sat(card([_], [])) ¦ labeling(_) ==> raises error(instantiation_error,…
%? sat(card([a], [])) ==> raises error(type_error(integer,a),…
%? labeling([a]) ==> raises error(domain_error(clpb_variable,a),…
%? _F = ~_F, sat(_F) ==> raises error(type_error(acyclic_term,…

% An answer has the shorter of the formulas that were written, and one for the query's variables alone.
%? sat(X + Y + Z) ==> sat(X+Y+Z)
%? sat(X =< _Y), sat(_Y =< Z) ==> sat(~X+Z)
%? sat(X + Y + Z), Y = 0 ==> Y = 0, sat(X+Z)
%? sat(card([2], [A, B, C, D])) ==> sat(card([2], [A, B, C, D]))
%? sat(_X # _Y), copy_term(_X-_Y, A-B), A = 1, _X = 0 ==> A = 1, B = 0

%? taut(_X + ~_X, T) ¦ sat(_X =< _Y), sat(_Y =< _Z), taut(_X =< _Z, T) ¦ taut(_X^(_X =:= _), T) ¦ taut(a + ~a, T) ==> T = 1
%? taut(_X * ~_X, T) ¦ sat(_X # _Y), taut(_X * _Y, T) ¦ taut(a, T) ==> T = 0
%? taut(_ + _, _) ==> false

%? sat(X + Y), labeling([X, Y]) ==> X = 0, Y = 1 ; X = 1, Y = 0 ; X = 1, Y = 1
%? sat_count(_ + _, N) ¦ sat(_X =< _Y), sat_count(+([1, _X, _Y]), N) ==> N = 3
%? sat(_X =< _), sat_count(_X + 1, N) ¦ sat_count(card([0, 2-5], [_, _]), N) ==> N = 2
%? length(_Xs, 100), sat_count(+(_Xs), N) ==> N = 1267650600228229401496703205375
%? length(_Xs, 80), sat_count(card([40], _Xs), N) ==> N = 107507208733336176461620

% No two neighbours on a ring are both chosen. The counts are the Lucas numbers.
apart([_]).
apart([A, B|Xs]) :- sat(~(A * B)), apart([B|Xs]).
%? length(_Xs, 60), _Xs = [_X|_], append(_Xs, [_X], _Ring), apart(_Ring), sat_count(+([1|_Xs]), N) ==> N = 3461452808002
