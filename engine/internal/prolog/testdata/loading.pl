:- module(loading, [op(700, xfx, ===)]).
:- use_module(library(lists)), use_module(library(apply), [maplist/2]), ensure_loaded(library(between)).
:- meta_predicate(twice(0)), public(twice/1), volatile(cache/1), style_check(-singleton), encoding(utf8).
:- multifile shared/1.

save(File, Terms) :- tell(File), forall(member(Term, Terms), portray_clause(Term)), told.

other:(a === a).
%? X === a, elsewhere:(X === _) ==> X = a
%? style_check(a) ==> raises error(domain_error(style_check,a),…
%? module(m, []), meta_predicate(a), public(a/0), volatile(a/0), encoding(a) ==> true
%? module(m, _) ¦ consult(_) ¦ reconsult(_) ¦ compile(_) ¦ [_] ¦ ensure_loaded(_) ¦ use_module(_) ¦ use_module(_, []) ==> raises error(instantiation_error,…

%? save('one.pl', [v(1), shared(1)]), save(two, [v(2), shared(2), (:- write(two))]), consult(one), v(X) ==> X = 1
%? [two], bagof(_X, v(_X), Vs), bagof(_X, shared(_X), Shared) ==> «two» ; Vs = [2], Shared = [1,2]
%? ensure_loaded(two), use_module(two), use_module(two, [v/1]) ==> true
%? reconsult(two), compile([one]), v(X), bagof(_X, shared(_X), Shared) ==> «two» ; X = 1, Shared = [2,1]
%? save(outer, [(:- initialization(write(last))), (:- include(two)), (?- write(asked))]), consult(outer) ==> «twoaskedlast» ; true
%? consult(missing) ==> raises error(existence_error(source_sink,missing),consult/1)
%? consult(1) ==> raises error(domain_error(source_sink,1),consult/1)
%? use_module(library(missing)) ==> raises error(existence_error(library,missing),_A)

term_expansion(squares(N), Facts) :- findall(square(I, S), (between(1, N, I), S is I*I), Facts).
squares(2).
%? square(I, S) ==> I = 1, S = 1 ; I = 2, S = 4
%? expand_term(squares(1), A), expand_term((a --> [b]), B), expand_term(c, C) ==> A = [square(1,1)], B = (a(_D,_E):-_D=[b|_E]), C = c
%? dcg_translate_rule((a, [p] --> b, !, {c}), Clause) ==> Clause = (a(_A,_B):-(b(_A,_C),!,c,_C=_D),_B=[p|_D])
%? dcg_translate_rule(_, _) ¦ expand_term((_ --> a), _) ==> raises error(instantiation_error,…

:- if(fail).
chosen(first).
this is not even ) a term.
:- if(true).
chosen(inner).
:- else.
chosen(inner_else).
:- endif.
:- elif(square(2, 4)).
chosen(second).
:- else.
chosen(third).
:- endif.
%? chosen(X) ==> X = second

%? save(made, [made(1), (:- write(loaded))]), consult(made), make ==> «loaded» ; true
%? save(made, [made(2)]), make, made(X) ==> X = 2
