digit(1).
digit(2).
digit(3).
spin :- spin.
count(0) :- !.
count(N) :- M is N-1, count(M).
grow(L) :- grow([x|L]), true.

% held(Name, X) has choices left, and says why its handler runs.
held(Name, X) :- setup_call_catcher_cleanup(true, digit(X), Why, write(Name-Why)).
first(X) :- held(a, X), !, write(after).
then_unify(X) :- held(a, Y), !, X = f(Y, _), write(after).
test(X) :- ( held(a, X), X > 1 -> write(then) ; write(else) ).
none :- \+ held(a, _).
neck(go, Kept) :- !, write(Kept).
neck(_, _).
tidy(0) :- !.
tidy(N) :- call_cleanup(digit(_), tick), !, M is N-1, tidy(M).
tick :- nb_getval(ticks, N), M is N+1, nb_setval(ticks, M).
nest(0) :- !.
nest(N) :- M is N-1, call_cleanup((digit(_), nest(M)), tick).

:- table tabled/0.
tabled :- held(a, _).

% Each way in which a goal can end.
%? setup_call_catcher_cleanup(write(in), true, W, write(W)), write(after) ==> «inexitafter» ; W = exit
%? held(a, X) ==> «a-exit» ; X = 1 ; X = 2 ; X = 3
%? held(a, 4) ==> «a-fail» ; false
%? first(X) ==> «a-!after» ; X = 1
%? then_unify(g) ==> «a-!» ; false
%? then_unify(f(X, b)) ==> «a-!after» ; X = 1
%? test(X) ==> «a-!then» ; X = 2
%? none ¦ \+ held(a, _) ¦ _G = (held(a, _), !, fail), _G ==> «a-!» ; false
%? once(held(a, X)) ¦ ignore(held(a, X)) ¦ limit(1, held(a, X)) ¦ call_with_time_limit(100, held(a, X)) ==> «a-!» ; X = 1
%? forall(digit(_), held(a, _)) ==> «a-!a-!a-!» ; true
%? ( held(a, X) *-> write(X) ; true ), X > 2 ==> «12a-exit3» ; X = 3
%? call_cleanup(( digit(X) *-> true ; true ), write(c)), write(X), X > 2 ==> «12c3» ; X = 3
%? tabled ==> «a-!» ; true
%? freeze(_V, held(a, _)), neck(_V, f(b)) ==> «a-!f(b)» ; true
%? catch(call_cleanup(throw(b), _W, write(_W)), b, write(caught)) ==> «exception(b)caught» ; true
%? catch((held(a, _), throw(b)), b, write(caught)) ==> «a-external_exception(b)caught» ; true
%? held(a, _), throw(b) ==> «a-external_exception(b)» ; raises b
%? call_cleanup(halt, write(c)) ==> «c» ; true
%? set_prolog_flag(memory_limit, 4), catch(call_cleanup(grow([]), write(c)), error(E, _), true), set_prolog_flag(memory_limit, 256) ==> «c» ; E = resource_error(memory)
%? tell(held), write(':- held(a, _). :- write(next).'), told, consult(held) ==> «a-!next» ; true

% Order, and each handler once.
%? held(a, _), held(b, _), ! ==> «b-!a-!» ; true
%? held(a, _), once(held(b, _)), write(mid), ! ==> «b-!mida-!» ; true
%? held(a, _), catch((held(b, _), throw(x)), x, write(caught)), ! ==> «b-external_exception(x)caughta-!» ; true
%? call_cleanup((held(a, _), catch(call_cleanup(throw(x), _V, write(_V)), y, true)), _W, write(_W)) ==> «exception(x)a-external_exception(x)exception(x)» ; raises x
%? call_cleanup(true, held(a, _)), write(after) ==> «a-!after» ; true
%? nb_setval(ticks, 0), tidy(300), once(nest(300)), \+ catch((nest(300), throw(x)), x, fail), nb_getval(ticks, N) ==> N = 900
%? catch(findall(_X, (held(a, _X), throw(x)), _), x, true), findall(_Y, once(call_cleanup(digit(_Y), findall(_, digit(_), _))), L) ==> «a-external_exception(x)» ; L = [1]

% Bindings, failure and exceptions.
%? call_cleanup(digit(X), Y = X), ! ==> X = 1, Y = 1
%? catch(call_cleanup((_X = 1, throw(a)), ( var(_X) -> write(undone) ; true )), a, true) ==> «undone» ; true
%? call_cleanup(true, fail) ¦ once(call_cleanup(digit(_), fail)) ¦ call_cleanup(true, fail, write(no)) ¦ call_cleanup(true, digit(_)) ==> true
%? setup_call_cleanup(fail, write(no), write(no)) ==> false
%? setup_call_cleanup(digit(X), true, true) ==> X = 1
%? setup_call_cleanup(throw(a), true, write(no)) ¦ call_cleanup(throw(a), throw(b)) ¦ call_cleanup(digit(_), throw(b)), throw(a) ==> raises a
%? call_cleanup(true, throw(a)) ¦ call_cleanup(fail, throw(a)) ¦ catch(call_cleanup(digit(_), throw(a)), _, true), ! ==> raises a
%? catch(held(a, _), _, write(no)), throw(b) ==> «a-external_exception(b)» ; raises b
%? call_cleanup(digit(_), (write(a), throw(a))), call_cleanup(digit(_), (write(b), throw(b))), ! ==> «ba» ; raises b
%? call_cleanup(throw(a), catch(throw(b), b, write(inner))) ==> «inner» ; raises a
%? setup_call_cleanup(true, write(no), _) ¦ setup_call_catcher_cleanup(true, true, _, _) ¦ call_cleanup(true, _, _) ==> raises error(instantiation_error,…
%? call_cleanup(write(no), 1) ==> raises error(type_error(callable,1),…

% Time.
%? call_with_time_limit(0.01, spin) ¦ call_with_time_limit(0.01, (repeat, fail)) ¦ call_with_time_limit(0.01, sleep(1000)) ==> raises time_limit_exceeded
%? call_with_time_limit(0.01, call_with_time_limit(1000, spin)) ¦ call_with_time_limit(1000, call_with_time_limit(0.01, spin)) ==> raises time_limit_exceeded
%? call_with_time_limit(0.01, call_cleanup(true, (sleep(0.03), write(whole)))) ==> «whole» ; raises time_limit_exceeded
%? call_with_time_limit(0.01, (X #> Y, Y #> X, [X, Y] ins 0..1000000000)) ==> raises time_limit_exceeded
%? tell(endless), write(':- spin.'), told, call_with_time_limit(0.01, consult(endless)) ==> raises time_limit_exceeded
%? catch(call_with_time_limit(0.05, throw(a)), _, true), sleep(0.06) ==> true
%? call_with_time_limit(_, true) ==> raises error(instantiation_error,…

% Inferences.
%? call_with_inference_limit(spin, 500, R) ¦ call_with_inference_limit((repeat, fail), 500, R) ¦ call_with_inference_limit(count(10), 10, R) ==> R = inference_limit_exceeded
%? call_with_inference_limit(count(10), 11, R) ¦ call_with_inference_limit(count(50000), 50001, R) ==> R = !
%? call_with_inference_limit(count(50000), 50000, R) ==> R = inference_limit_exceeded
%? call_with_inference_limit(digit(X), 5, R) ==> X = 1, R = true ; X = 2, R = true ; X = 3, R = !
%? call_with_inference_limit(fail, 5, _) ==> false
%? findall(_R, call_with_inference_limit((member(_N, [60, 60, 200, 0]), count(_N)), 100, _R), L), count(500) ==> L = [true,true,inference_limit_exceeded]
%? call_with_inference_limit(digit(_), 5, _), count(500), ! ==> true
%? catch(call_with_inference_limit(throw(a), 50, _), a, count(500)) ==> true
%? call_with_inference_limit(call_with_inference_limit(spin, 100, I), 10000, O) ==> I = inference_limit_exceeded, O = !
%? call_with_inference_limit(call_with_inference_limit(spin, 10000, _), 100, O) ==> O = inference_limit_exceeded
%? call_with_inference_limit(catch(spin, E, true), 100, R) ==> E = inference_limit_exceeded, R = !
%? call_with_inference_limit(call_cleanup(spin, (count(500), write(whole))), 100, R) ==> «whole» ; R = inference_limit_exceeded
%? call_cleanup(true, call_with_inference_limit(spin, 100, R)) ==> R = inference_limit_exceeded
%? call_with_inference_limit(true, a, _) ==> raises error(type_error(integer,a),…

% Residue.
hidden :- freeze(_, fail), count(2000).
residue(Goal, Count) :- call_residue_vars(Goal, Variables), length(Variables, Count).
%? residue(hidden, N) ¦ residue((freeze(_X, true), freeze(_Y, true), _X = _Y), N) ¦ residue(residue(hidden, 1), N) ==> N = 1
%? residue(true, N) ¦ residue((freeze(_X, true), _X = 1), N) ¦ residue(\+ \+ hidden, N) ¦ hidden, residue(true, N) ==> N = 0
%? freeze(_X, true), call_residue_vars(freeze(_X, fail), [_Y]), _X == _Y ==> true
%? freeze(_X, true), residue((copy_term(_X, _), findall(_X, digit(_), _)), N) ==> N = 4
%? residue((true ; hidden ; hidden, hidden), N) ==> N = 0 ; N = 1 ; N = 2
