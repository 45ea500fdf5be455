:- table linked/2 as incremental, fixed/1, (island/1, counted/1, risky/1, careful/1, restless/1) as incremental.
:- table nearest(_, min) as incremental, known/1 as (incremental, dynamic).
:- dynamic rail/2 as incremental, plain/1.
:- dynamic([town/1, jammed/0], [incremental(true), abstract(0)]).

rail(a, b).
town(a). town(b). town(c).

linked(X, Y) :- linked(X, Z), rail(Z, Y).
linked(X, Y) :- rail(X, Y).
fixed(Y) :- rail(_, Y).
island(X) :- town(X), tnot(linked(a, X)).
nearest(X, Y) :- linked(X, Y).

%? findall(_Y, linked(a, _Y), A), assertz(rail(b, c)), findall(_Y, linked(a, _Y), B) ==> A = [b], B = [b,c]
%? findall(_X, island(_X), A), retract(rail(b, c)), findall(_X, island(_X), B) ==> A = [a], B = [a,c]
%? nearest(a, A), asserta(rail(b, a)), nearest(a, B), retractall(rail(b, _)), nearest(a, C) ==> A = b, B = a, C = b
%? assertz(town(d)), island(d), retract(town(d)), \+ island(d) ==> true
%? \+ known(_), assertz(known(1)), assertz(known(1)), findall(_X, known(_X), L) ==> L = [1]

% Other tables stay, and a goal that is reading a table goes on with the answers that it began with.
%? findall(_Y, fixed(_Y), A), assertz(rail(b, c)), findall(_Y, fixed(_Y), B) ==> A = [b], B = [b]
%? linked(a, Y), retractall(rail(b, _)) ==> Y = b ; Y = c

% A table is filled again only after a change to an incremental predicate.
counted(X) :- write(filled), town(X).
%? once(counted(_)), assertz(plain(1)), once(counted(_)) ==> «filled» ; true
%? assertz(town(e)), once(counted(_)), once(counted(_)) ==> «filled» ; true

% The answers that were found before an exception do not outlast their clauses.
risky(X) :- town(X).
risky(_) :- jammed, throw(jam).
careful(X) :- risky(X).
%? assertz(jammed), catch(careful(_), jam, true), retract(jammed), retract(town(e)), findall(_X, careful(_X), L) ==> L = [a,b,c]

% Nor does a table that changes its own clauses.
restless(X) :- retract(town(X)), !.
%? restless(A), restless(B) ==> A = a, B = b

%? dynamic(as(p/1, monotonic)) ¦ dynamic([p/1], [monotonic(true)]) ==> raises error(domain_error(dynamic_option,monotonic),…
%? dynamic([p/1], [incremental]) ==> raises error(domain_error(dynamic_option,incremental),…
%? dynamic(as(p/1, _)) ¦ dynamic([p/1], _) ¦ dynamic([p/1], [incremental(_)]) ==> raises error(instantiation_error,…
%? dynamic(p/1, [incremental(false), thread(local)]), \+ p(_) ==> true
