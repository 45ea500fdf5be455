% These goals are compiled in line, or by their outline, and must behave as though they were called.
:- dynamic(late/1).
local(R) :- member(R, [1, 2]), once(( member(_, [a, b]), ! )), ignore(( !, fail )), not(( !, fail )), forall(( member(X, [1, x]), ! ), ( X = 1, ! )).
gathered(Limit, L) :- findall(X-Y, ( member(X, [1, 2, 3]), findall(Z, between(1, X, Z), Y), ( X >= Limit -> ! ; true ) ), L).
late(R) :- ( ignore(fail) -> R = library ; R = own ).
run(Goal) :- call(Goal).
%? local(R) ==> R = 1 ; R = 2
%? gathered(2, L) ==> L = [1-[1],2-[1,2]]
%? gathered(2, [a|b]) ¦ findall(X, true, [a|b]) ==> raises error(type_error(list,[a|b]),findall/3)
%? findall(_X, ( member(_X, [1, 2]), catch(findall(_, throw(out), _), out, true) ), L) ==> L = [1,2]
%? forall(member(_X, [1, 2]), _X > 1) ¦ once(fail) ¦ not(true) ==> false
%? late(A), assertz(( ignore(_) :- fail )), late(B) ==> A = library, B = own

%? run(( member(X, [1, 2, 3]), X > 1, ! ; X = 0 )) ==> X = 2
%? run(( _G = !, member(X, [1, 2]), _G )) ==> X = 1 ; X = 2
%? run(( _E = 1+2, X is _E*2 mod 4, \+ X = 1 )) ==> X = 2
%? run(( write(a), 1 )) ==> raises error(type_error(callable,(write(a),1)),…
%? run(( true, X is foo+1 )) ==> raises error(type_error(evaluable,foo/0),…
%? forall(between(1, 600, _N), ( length(_L, _N), foldl([_, _A, (true, _A)]>>true, _L, true, _G), run(_G) )) ==> true
