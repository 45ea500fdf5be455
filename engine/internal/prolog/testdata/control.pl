digit(1). digit(2). digit(3).

%? true ==> true
%? ?- digit(2). ==> true
%? digit(X), X > 1 ==> X = 2 ; X = 3
%? digit(X), ! ==> X = 1
%? (digit(X) ; X = 4), X > 2 ==> X = 3 ; X = 4
%? (X = 1 | X = 2) ==> X = 1 ; X = 2
%? repeat ==> true ; true ; true ; true ; true

% Cut reaches through ; and the branches of ->, and no further.
through_or(X) :- ( digit(X), X > 1, ! ; X = other ).
through_or(last).
through_then(X) :- digit(X), ( X > 1 -> ! ; true ).
in_condition(X) :- ( digit(X), !, X > 1 -> true ; X = else ).
in_condition(last).
in_call(X) :- digit(X), call(!).
in_variable(X) :- Cut = !, digit(X), Cut.
in_negation(X) :- digit(X), \+ (!, fail).
%? through_or(X) ==> X = 2
%? through_then(X) ==> X = 1 ; X = 2
%? in_condition(X) ==> X = else ; X = last
%? in_call(X) ==> X = 1 ; X = 2 ; X = 3
%? in_variable(X) ==> X = 1 ; X = 2 ; X = 3
%? in_negation(X) ==> X = 1 ; X = 2 ; X = 3
%? call((digit(X), ! ; X = 9)) ==> X = 1
%? _C = !, call((digit(X), _C)) ==> X = 1
%? call((_C = !, digit(X), _C)) ==> X = 1 ; X = 2 ; X = 3

size(N, Size) :- ( N < 10 -> Size = small ; N < 100 -> Size = medium ; Size = large ), atom(Size).
%? member(_N, [5, 50, 500]), size(_N, S) ==> S = small ; S = medium ; S = large
%? ( digit(X) -> true ; X = 0 ) ==> X = 1
%? ( fail -> true ) ==> false
%? ( digit(X) *-> true ; X = 0 ) ==> X = 1 ; X = 2 ; X = 3
%? ( digit(7) *-> X = 1 ; X = 0 ) ==> X = 0
%? call(( digit(X) *-> X > 1 ; X = 0 )) ==> X = 2 ; X = 3
%? \+ \+ X = 1, var(X) ==> true
%? once(digit(X)), ignore(digit(7)), forall(digit(_D), _D > 0) ==> X = 1

%? call(append([1]), [2], L) ==> L = [1,2]
%? call(',', digit(X), !) ==> X = 1
%? call(call, call, digit, 3) ==> true
%? lists:append(X, [], [a]) ==> X = [a]
%? call(_) ==> raises error(instantiation_error,call/1)
%? call(1) ==> raises error(type_error(callable,1),call/1)
%? call((write(a), 1)) ==> raises error(type_error(callable,(write(a),1)),call/1)
%? fail, 1 ==> raises error(type_error(callable,(fail,1)),call/1)
%? _G = (true, _G), _G ==> raises error(type_error(acyclic_term,…
%? nowhere(1) ==> raises error(existence_error(procedure,nowhere/1),nowhere/1)
%? '$call'(true, 0) ==> raises error(existence_error(procedure,'$call'/2)…
%? member_of([], a, _) ==> raises error(existence_error(procedure,member_of/3)…

inline_error(Y) :- X = a, digit(_), Y is X + 1, digit(_).
%? catch(throw(ball(1)), ball(X), true) ==> X = 1
%? catch((X = 1, throw(t(X))), t(Y), true) ==> Y = 1
%? catch(catch(throw(outer), inner, X = 1), outer, X = 2) ==> X = 2
%? catch(digit(X), _, true) ==> X = 1 ; X = 2 ; X = 3
%? catch(digit(X), _, write(wrong)), throw(late) ==> raises late
%? catch((digit(X), (X = 2 -> throw(two) ; true)), two, X = caught) ==> X = 1 ; X = caught
%? catch(inline_error(_), error(E, Where), true) ==> E = type_error(evaluable,a/0), Where = (is)/2
%? catch(catch(throw(a), a, throw(b)), b, true) ==> true
%? throw(_) ==> raises error(instantiation_error,throw/1)
%? write(before), halt, write(after) ==> «before» ; true

owns(ida, cat). owns(ola, dog). owns(ida, ant).
%? findall(_X-_Y, (digit(_X), _X < 3), L) ==> L = [1-_A,2-_B]
%? findall(_X, fail, L) ==> L = []
%? findall(_X, digit(_X), L, [end]) ==> L = [1,2,3,end]
%? findall(_L, (digit(_X), findall(_Y, (digit(_Y), _Y < _X), _L)), L) ==> L = [[],[1],[1,2]]
%? findall(_X, (digit(_X), catch(findall(_, throw(t), _), t, true)), L) ==> L = [1,2,3]
%? findall(_, true, [a|b]) ==> raises error(type_error(list,[a|b]),…
%? bagof(_P, owns(Who, _P), L) ==> Who = ida, L = [cat,ant] ; Who = ola, L = [dog]
%? setof(_P, _W^owns(_W, _P), L) ==> L = [ant,cat,dog]
%? bagof(_X, (_X = Y ; _X = Z ; Y = 1), L) ==> L = [_Y,_Z] ; Y = 1, L = [_A]
%? setof(_X, fail, _) ==> false

greeting --> [hello], name.
name --> [world].
name --> "x", !, { write(seen) }.
peek(X), [X] --> [X].
not_a --> \+ [a], [_].
%? phrase(greeting, L) ==> «seen» ; L = [hello,world] ; L = [hello,120]
%? phrase(peek(X), [a, b], Rest) ==> X = a, Rest = [a,b]
%? member(X, [a, b]), phrase(not_a, [X]) ==> X = b
%? phrase(([a] ; [b], call(peek, _)), [b, c], R) ==> R = [c]
%? phrase(1, _) ==> raises error(type_error(callable,1),…

% The rest of the control predicates.
sum(A, B, C, D, E, F, G, H, I, Sum) :- Sum is A+B+C+D+E+F+G+H+I.
%? otherwise, not(false), \+ not(true), _^true ==> true
%? if(digit(X), true, X = 0) ; if(fail, true, X = none) ==> X = 1 ; X = 2 ; X = 3 ; X = none
%? apply(atom_length, [abc, N]) ==> N = 3
%? call(sum(1,1,1,1,1,1), 1, 1, 1, A), call(sum(1,1,1,1,1), 1, 1, 1, 1, B), call(sum(1,1,1,1), 1, 1, 1, 1, 1, C), call(sum(1,1,1), 1, 1, 1, 1, 1, 1, D) ==> A = 9, B = 9, C = 9, D = 9
%? call(sum(1,1), 1, 1, 1, 1, 1, 1, 1, A), call(sum(1), 1, 1, 1, 1, 1, 1, 1, 1, B), call(sum, 1, 1, 1, 1, 1, 1, 1, 1, 1, C), call(digit, 1) ==> A = 9, B = 9, C = 9
%? setup_call_cleanup(write(open), digit(X), write(close)), X > 2 ==> «openclose» ; X = 3
%? call_cleanup(fail, write(close)) ==> «close» ; false
%? catch(call_cleanup(throw(a), write(close)), a, write(caught)) ==> «closecaught» ; true
%? call_cleanup(digit(X), write(close)), ! ==> «close» ; X = 1
%? halt(3), write(after) ==> true
%? halt(a) ==> raises error(type_error(integer,a),halt/1)
%? (true, _) ¦ (fail ; _) ¦ (fail | _) ¦ (_ -> true) ¦ (_ *-> true) ¦ \+ _ ¦ not(_) ¦ once(_) ¦ ignore(_) ¦ if(_, true, true) ¦ forall(true, _) ==> raises error(instantiation_error,…
%? call(_, a) ¦ call(_, a, b) ¦ call(_, a, b, c) ¦ call(_, a, b, c, d) ¦ call(_, a, b, c, d, e) ¦ call(_, a, b, c, d, e, f) ¦ call(_, a, b, c, d, e, f, g) ==> raises error(instantiation_error,…
%? call(_, a, b, c, d, e, f, g, h) ¦ call(_, a, b, c, d, e, f, g, h, i) ¦ call(_, a, b, c, d, e, f, g, h, i, j) ==> raises error(instantiation_error,…
%? apply(a, _) ¦ catch(_, other, true) ¦ setup_call_cleanup(_, true, true) ¦ call_cleanup(_, true) ¦ a^_ ¦ m:_ ¦ phrase(_, [], _) ==> raises error(instantiation_error,…
%? findall(_, 1, _, _) ¦ bagof(_, 1, _) ¦ setof(_, a^1, _) ==> raises error(type_error(callable,1),…
%? phrase([], a, _) ==> raises error(type_error(list,a),phrase/3)
