:- table path/2.
:- dynamic([edge/2], [incremental(true)]), dynamic([loose/0], [discontiguous(true)]).
:- multifile hook/1.
:- discontiguous apart/1.
apart(1).
path(X, Y) :- edge(X, Y).
apart(2) :- apart(1).

%? predicate_property(path(_, _), tabled) ¦ predicate_property(edge(_, _), incremental) ¦ predicate_property(hook(_), multifile) ==> true
%? predicate_property(apart(_), discontiguous) ¦ predicate_property(loose, discontiguous) ==> true
%? predicate_property(apart(_), visible) ¦ predicate_property(append(_, _, _), visible) ¦ predicate_property(atom(_), system) ==> true
%? predicate_property(apart(_), line_count(L)), predicate_property(apart(_), number_of_rules(N)) ==> L = 5, N = 1
%? predicate_property(apart(_), file(_F)), atom(_F), predicate_property(atom(_), imported_from(M)) ==> M = system
%? member(_P, [tabled, incremental, multifile, system]), predicate_property(apart(_), _P) ==> false
%? predicate_property(hook(_), discontiguous) ¦ predicate_property(absent, visible) ¦ assertz(edge(a, b)), predicate_property(edge(_, _), file(_)) ==> false
