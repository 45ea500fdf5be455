% swi
save(File, Terms) :- open(File, write, S), forall(member(T, Terms), (write_canonical(S, T), write(S, ' .\n'))), close(S).

:- save('tall.pl', [
    (:- module(tall, [height/1, tall/2, op(700, xfx, above), (above)/2, digits//1, remember/1, recalled/1])),
    (:- dynamic note/1), (:- table((path/2, cost(_, lattice(less/3))))), (:- op(200, xfy, mod)),
    (height(H) :- base(H)), base(90), base(91), only_tall(yes), (above(A, B) :- A > B),
    (append(_, _, mine)), (partition(_, _, own, own)), double(1, 2), double(2, 4),
    (digits([D|Ds]) --> digit(D), digits(Ds)), (digits([]) --> []), (digit(D) --> [D], {integer(D)}),
    (remember(X) :- assertz(note(X))), (recalled(X) :- note(X)),
    (path(X, Y) :- path(X, Z), edge(Z, Y)), (path(X, Y) :- edge(X, Y)), edge(a, b), edge(b, a),
    cost(a, 3), cost(a, 2), (less(A, B, C) :- C is min(A, B)),
    (attr_unify_hook(Held, Value) :- Value > Held),
    (tall(findall, L) :- findall(X, base(X), L)), (tall(variable, L) :- G = base(X), findall(X, G, L)),
    (tall(maplist, L) :- maplist(double, [1, 2], L)), (tall(setof, L) :- setof(X, Y^double(X, Y), L)),
    (tall(aggregate, N) :- aggregate_all(count, base(_), N)), (tall(lambda, L) :- maplist([X, Y]>>double(X, Y), [1], L)),
    (tall(phrase, L) :- phrase((digit(_), digits(L)), [1, 2])), (tall(freeze, X) :- freeze(Y, double(Y, X)), Y = 2),
    (tall(cut, X) :- G = (base(X), !), call(G)), (tall(catch, X) :- catch(throw(e), e, double(1, X))),
    (tall(append, X) :- append([], [], X)), (tall(partition, X) :- partition(a, [], X, _)),
    (tall(inherited, X) :- in_user(X)), (tall(meta, X) :- called(base(1), X)), (tall(context, M) :- context_module(M)),
    (tall(strip, M) :- strip_module(x, M, _)), (tall(format, A) :- format(atom(A), '~@~w', [(base(X), write(X)), a:b])),
    (tall(colon, A) :- format(atom(A), '~w', a:b)), (tall(clause, B) :- clause(height(_), B)),
    (tall(negation, X) :- member(X, [4, 90]), \+ base(X)), (tall(depth, X) :- call_with_depth_limit((height(X), !), 5, _)),
    (tall(own, X) :- current_predicate(double/X)), (tall(error, E) :- catch(absent, error(existence_error(E, _), _), true))
]).
:- save('wide.pl', [
    (:- module(wide, [width/1, twice/1, called/2, last_of/2, size/1])), (:- meta_predicate twice(0), called(:, -), last_of(?, 1)),
    (:- dynamic note/1), (width(W) :- base(W)), base(4), double(1, 20), edge(x, y), less(_, _, wrong), (digit(wrong) --> []),
    (twice(G) :- G, G), called(G, G), size(wide),
    (last_of([X], G) :- call(G, X)), (last_of([_|Xs], G) :- last_of(Xs, G)),
    (attr_unify_hook(Held, Value) :- Value < Held), (user:hooked(X) :- base(X))
]).
:- save('deep.pl', [(:- module(deep, [size/1, depth/1])), size(deep), depth(7)]).
:- save('helpers.pl', [base(included)]).
:- save('outer.pl', [
    (:- module(outer, [sizes/2])), (:- reexport(deep, except([size/1 as deep_size]))), (:- use_module(wide, [size/1 as wide_size])),
    (:- use_module(library(lists), [append/3 as join])), (:- ensure_loaded(helpers)),
    (sizes(L, B) :- deep_size(X), wide_size(Y), join([X], [Y], L), base(B))
]).
:- use_module(tall), use_module(wide), use_module(outer).

in_user(user).

% Private predicates and imports
%? height(H), width(W) ==> H = 90, W = 4 ; H = 91, W = 4
%? tall:base(X), ! ¦ _M = tall, _M:base(X), ! ==> X = 90
%? wide:(tall:base(X), !) ¦ call(tall:base, X), ! ¦ wide:tall:(base(X) -> true) ==> X = 90
%? append([a], [b], X) ¦ lists:append([a], [b], X) ¦ wide:append([a], [b], X) ==> X = [a,b]
%? sizes(L, B), size(S), deep_size(D), depth(N) ==> L = [deep,wide], B = included, S = wide, D = deep, N = 7
%? hooked(X) ==> X = 4
%? 2 above 1, current_op(P, T, mod) ==> P = 400, T = yfx
%? phrase(digits(L), [1, 2]) ¦ phrase(tall:digits(L), [1, 2]) ==> L = [1,2]
%? catch(base(_), error(E, _), true) ==> E = existence_error(procedure,base/1)
%? only_tall(X) ¦ wide:only_tall(X) ==> X = yes
%? far:reexport(deep), far:depth(N) ==> N = 7
%? use_module(deep, [3]) ==> raises error(type_error(predicate_indicator,3),…
%? reexport(_) ¦ reexport(deep, _) ¦ meta_predicate(_) ¦ export(_) ==> raises error(instantiation_error,…

% Goals are called in the caller's module
%? tall(findall, L) ¦ tall(variable, L) ==> L = [90,91]
%? tall(maplist, L) ==> L = [2,4]
%? tall(setof, L) ¦ setof(_X, tall:(_Y^double(_X, _Y)), L) ¦ setof(_X, _Y^(tall:double(_X, _Y)), L) ==> L = [1,2]
%? tall(aggregate, X) ¦ tall(catch, X) ¦ tall(own, X) ¦ tall:cost(a, X) ==> X = 2
%? tall(lambda, L) ¦ tall(phrase, L) ==> L = [2]
%? tall(freeze, X) ¦ tall(negation, X) ==> X = 4
%? tall(cut, X) ¦ tall(depth, X) ==> X = 90
%? tall(append, X), tall(partition, Y), tall(inherited, Z) ==> X = mine, Y = own, Z = user
%? tall(context, M) ¦ tall(strip, M) ¦ tall:context_module(M) ==> M = tall
%? tall(format, A), tall(colon, B) ==> A = '90a:b', B = 'a:b'
%? tall(clause, B) ==> B = base(_A)
%? tall(error, E) ==> E = procedure
%? setof(_Y, tall:path(a, _Y), L) ==> L = [a,b]
%? put_attr(X, tall, 1), X = 2, put_attr(Y, wide, 1), Y = 0, put_attr(_Z, wide, 1), \+ _Z = 2 ==> X = 2, Y = 0

%? numlist(1, 3000, _L), assertz(wide:(large(_X) :- base(_X), !, _L \== [])), wide:large(X) ==> X = 4
%? save('rules.pl', [(:- module(rules, [])), (:- det(base/1)), (base(1) => true)]), use_module(rules), rules:base(1) ==> true
%? catch(rules:base(2), error(existence_error(matching_rule, _G), _), true), strip_module(_G, _, base(X)) ==> X = 2

% Meta-predicates
%? tall(meta, X) ==> X = tall:base(1)
%? called(a, X), called(m:a, Y), wide:called(a, Z), call(called, b, V) ==> X = user:a, Y = m:a, Z = wide:a, V = user:b
%? twice(write(a)), tall:twice(base(90)) ==> «aa» ; true
%? tall:last_of([1, 91], base) ==> true
%? strip_module(a:b:c, M, G), strip_module(c, N, _) ==> M = b, G = c, N = user

% A database for each
%? assertz(north:town(oslo)), assertz(south:town(rome)), north:town(T) ==> T = oslo
%? east:assertz(town(kyiv)), assertz(town(paris)), findall(_M-_T, (member(_M, [east, north, user]), _M:town(_T)), L) ==> L = [east-kyiv,north-oslo,user-paris]
%? retract(south:town(X)), \+ south:town(_), \+ retract(west:town(_)), north:town(Y) ==> X = rome, Y = oslo
%? retractall(west:town(_)), \+ west:town(_), clause(north:town(X), B) ==> X = oslo, B = true
%? abolish(east:town/1), east:town(X) ==> X = paris
%? assertz(wide:(late(_X) :- base(_X))), assertz((wide:later(_X) :- in_user(_X))), wide:late(A), wide:later(B) ==> A = 4, B = user
%? assertz(north:town(bergen), _R), clause(north:town(X), true, _R), erase(_R), findall(_T, north:town(_T), L) ==> X = bergen, L = [oslo]
%? remember(1), assertz(wide:note(2)), findall(_X, recalled(_X), L) ==> L = [1]
%? dynamic(far:(a/1, b/1)), \+ far:a(_), \+ far:b(_) ==> true
%? catch(assertz(tall:base(1)), error(E, _), true) ==> E = permission_error(modify,static_procedure,tall:base/1)
%? setof(_M, current_predicate(_M:base/1), L) ==> L = [outer,rules,tall,wide]
%? setof(_P, current_predicate(deep:_P), L) ==> L = [depth/1,size/1]
%? current_predicate(base/1) ¦ current_predicate(wide:only_tall/1) ¦ predicate_property(tall:base(_), exported) ==> false
%? current_predicate(N, tall:base(_)) ==> N = base
%? predicate_property(height(_), imported_from(M)), predicate_property(tall:base(_), number_of_clauses(N)) ==> M = tall, N = 2
%? predicate_property(twice(_), meta_predicate(H)), predicate_property(wide:twice(_), exported) ==> H = twice(0)
%? listing(wide:note/1), listing(depth) ==> «:- dynamic wide:note/1.⏎⏎wide:note(2).⏎⏎depth(7).⏎⏎» ; true
%? current_module(tall), \+ current_module(nowhere), deep:export(more/0), module_property(deep, exports(_L)), msort(_L, L) ==> L = [depth/1,more/0,size/1]

% A name follows changes to what it stands for
%? assertz(mood(calm)), tall:mood(A), assertz(tall:mood(cross)), tall:mood(B) ==> A = calm, B = cross
%? tall:in_user(A), save('again.pl', [(:- module(deep, [depth/1])), depth(8)]), depth(B), consult(again), depth(C) ==> A = user, B = 7, C = 8

:- set_prolog_flag(double_quotes, chars).
:- begin_tests(one).
helper(1).
test(own, [setup(helper(1)), forall(helper(X)), true(helper(X))]) :- findall(Y, helper(Y), [1]), in_user(_).
test(text) :- string("ab").
:- end_tests(one).
:- begin_tests(two).
helper(2).
test(own, all(X == [2])) :- helper(X).
:- end_tests(two).
after("ab").
%? run_tests, after(X) ==> «% Tests: 3 passed⏎» ; X = [a,b]
