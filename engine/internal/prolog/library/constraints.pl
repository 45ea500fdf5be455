% Constraints over the integers. These are CLP(FD), as in SWI-Prolog and SICStus. An expression is made of integers,
% variables and + - * // div mod rem abs min max ^. The operators come with use_module(library(clpfd)), or with the first
% clause or query that needs them.

%! in(?X, +Domain) fd
%! ins(+Xs, +Domain) fd
%! domain(+Xs, +Low, +High) fd
%  X, or each of Xs, is in a domain: an integer, Low..High, {A, B, ...}, or a union of domains with \/. Low may be inf,
%  and High sup.
X in Domain :- '$fd_in'([X], Domain).
Xs ins Domain :- '$list'(Xs), '$fd_in'(Xs, Domain).
domain(Xs, Low, High) :- Xs ins Low..High.

%! #=(?A, ?B)
%! #\=(?A, ?B)
%! #<(?A, ?B)
%! #>(?A, ?B)
%! #=<(?A, ?B)
%! #>=(?A, ?B)
%  Two expressions are equal, unequal, and so on. Unlike is/2 and </2, these work in any direction, and wait for values.
A #= B :- ( var(A), evaluated(B, N) -> A = N ; var(B), evaluated(A, N) -> B = N ; relate(A #= B) ).
A #\= B :- ( integer(A), integer(B) -> A =\= B ; relate(A #\= B) ).
A #< B :- ( integer(A), integer(B) -> A < B ; relate(A #< B) ).
A #> B :- ( integer(A), integer(B) -> A > B ; relate(A #> B) ).
A #=< B :- ( integer(A), integer(B) -> A =< B ; relate(A #=< B) ).
A #>= B :- ( integer(A), integer(B) -> A >= B ; relate(A #>= B) ).

% The commonest uses of #= are as is/2, and need no propagator.
evaluated(E, N) :-
    (   integer(E) -> N = E
    ;   var(E) -> fail
    ;   E = A+B -> integer(B), evaluated_part(A, M), N is M+B
    ;   E = A-B -> integer(B), evaluated_part(A, M), N is M-B
    ;   E = A*B, integer(A), integer(B), N is A*B
    ).

evaluated_part(E, N) :- ( integer(E) -> N = E ; nonvar(E), E = A*B, integer(A), integer(B), N is A*B ).

relate(Goal) :- finite_term(Goal), relate(Goal, Goal).

finite_term(Goal) :- ( acyclic_term(Goal) -> true ; type_error(acyclic_term, Goal) ).

relate(A #\= K, Shown) :- nonvar(A), A = abs(E), integer(K), K > 0, !, relate(E #\= K, Shown), relate(E #\= -K, Shown).
relate(Goal, Shown) :- comparison(Goal, E, Relation), linear_form(E, Shown, total, Terms), post_linear(1, Relation, Terms, Shown).

% Each is a sum that is 0 (relation 0), is not 0 (1), or is at most 0 (2).
comparison(A #= B, A-B, 0).
comparison(A #\= B, A-B, 1).
comparison(A #=< B, A-B, 2).
comparison(A #>= B, B-A, 2).
comparison(A #< B, A-B+1, 2).
comparison(A #> B, B-A+1, 2).

% The numbers are the kinds of propagator in package fd.
post_linear(Truth, Relation, Terms, Shown) :- '$fd_post'(0, [Truth, Relation|Terms], Shown).
post_function(Name, X, Y, Z, Shown) :- '$fd_own'(Z), '$fd_post'(1, [Name, X, Y, Z], Shown).

% Terms is [1, Constant, Coefficient, Variable, ...]. Context is total if a function that has no value is to fail. In a
% formula it is an open list, which gets a truth value for each such function, to say whether it has one.
linear_form(E, Shown, Context, [1, K|Terms]) :-
    summands(E, 1, Shown-Context, Pairs, [], 0, K),
    ( Pairs = [_, _|_] -> keysort(Pairs, Sorted) ; Sorted = Pairs ),
    like_terms(Sorted, Shown, Terms).

like_terms([], _, []).
like_terms([X-C|Pairs], Shown, Terms) :-
    (   Pairs = [Y-D|Rest], X == Y -> Sum is C+D, like_terms([X-Sum|Rest], Shown, Terms)
    ;   (   C =:= 0 -> Terms = Others, X in inf..sup
        ;   abs(C) < 1 << 40 -> Terms = [C, X|Others]
        ;   post_function(*, C, X, Z, Shown), Terms = [1, Z|Others]
        ),
        like_terms(Pairs, Shown, Others)
    ).

summands(E, C, _, [E-C|Ps], Ps, K, K) :- var(E), !.
summands(E, C, _, Ps, Ps, K0, K) :- integer(E), !, K is K0 + C*E.
summands(A+B, C, In, Ps0, Ps, K0, K) :- !, summands(A, C, In, Ps0, Ps1, K0, K1), summands(B, C, In, Ps1, Ps, K1, K).
summands(A-B, C, In, Ps0, Ps, K0, K) :- !, D is -C, summands(A, C, In, Ps0, Ps1, K0, K1), summands(B, D, In, Ps1, Ps, K1, K).
summands(-A, C, In, Ps0, Ps, K0, K) :- !, D is -C, summands(A, D, In, Ps0, Ps, K0, K).
summands(A*B, C, In, Ps0, Ps, K0, K) :- integer(B), !, D is C*B, summands(A, D, In, Ps0, Ps, K0, K).
summands(A*B, C, In, Ps0, Ps, K0, K) :- integer(A), !, D is C*A, summands(B, D, In, Ps0, Ps, K0, K).
summands(max(A, B), C, In, Ps0, Ps, K0, K) :- !, summands(-min(-A, -B), C, In, Ps0, Ps, K0, K).
summands(E, C, In, Ps0, Ps, K0, K) :- function_value(E, In, Z), summands(Z, C, In, Ps0, Ps, K0, K).

% Z is an expression with no function in it.
function_value(E, In, Z) :-
    (   ( E = ?(Z) ; E = #(Z) ) -> ( var(Z) -> true ; must_be(integer, Z) )
    ;   E = abs(A) -> term_for(A, In, X), In = Shown-_, post_function(abs, X, 0, Z, Shown)
    ;   E =.. [Written, A, B], function_name(Written, Name)
    ->  term_for(A, In, X), term_for(B, In, Y), function_value(Name, X, Y, In, Z)
    ;   domain_error(clpfd_expression, E)
    ).

function_value(*, X, Y, _, X*Y) :- ( integer(X) ; integer(Y) ), !.
function_value(^, X, Y, In, Z) :- Y == 2, !, function_value(*, X, X, In, Z).
function_value(Name, X, Y, Shown-Context, Z) :-
    (   Context \== total, partial_function(Name, X, Y, Condition, Defined, Harmless)
    ->  truth_of(Condition, Shown, Defined), add_open(Context, Defined), term_for(Harmless, Shown-total, Second)
    ;   Second = Y
    ),
    post_function(Name, X, Second, Z, Shown).

function_name(/, //) :- !.
function_name(Name, Name) :- memberchk(Name, [*, //, div, mod, rem, min, ^]).

partial_function(^, X, Y, Y #>= 0 #\/ abs(X) #= 1, Defined, Y*Defined) :- !.
partial_function(Name, _, Y, Y #\= 0, Defined, Y+1-Defined) :- Name \== (*), Name \== min.

add_open(List, X) :- ( var(List) -> List = [X|_] ; List = [_|Rest], add_open(Rest, X) ).

% X is an integer or a variable that equals an expression.
term_for(E, Shown-Context, X) :-
    (   ( var(E) ; integer(E) ) -> X = E
    ;   linear_form(E, Shown, Context, Terms),
        (   Terms = [_, K] -> X = K
        ;   Terms = [_, 0, 1, Y] -> X = Y
        ;   '$fd_own'(X), post_linear(1, 0, [-1, X|Terms], Shown)
        )
    ).

%! #<==>(?P, ?Q)
%! #==>(?P, ?Q)
%! #<==(?P, ?Q)
%! #\/(?P, ?Q)
%! #/\(?P, ?Q)
%! #\(?P, ?Q)
%! #\(?P)
%  Equivalence, implication each way, or, and, exclusive or, and not. P and Q are comparisons, uses of in/2, such formulas,
%  or truth values: 0, 1 or a variable. A comparison is false where a function in it has no value.
P #<==> Q :- formula(P #<==> Q).
P #==> Q :- formula(P #==> Q).
P #<== Q :- formula(P #<== Q).
P #\/ Q :- formula(P #\/ Q).
P #/\ Q :- formula(P #/\ Q).
P #\ Q :- formula(P #\ Q).
#\ P :- formula(#\ P).

%! #<=>(?P, ?Q)
%! #=>(?P, ?Q)
%! #<=(?P, ?Q)
%  The first three, as SICStus spells them.
P #<=> Q :- formula(P #<=> Q).
P #=> Q :- formula(P #=> Q).
P #<= Q :- formula(P #<= Q).

formula(Formula) :- finite_term(Formula), reified(Formula, Formula, 1).

truth_of(Formula, Shown, Truth) :-
    (   ( var(Formula) ; integer(Formula) ) -> Truth = Formula, '$fd_within'(Truth, 0, 1)
    ;   '$fd_own'(Truth), '$fd_within'(Truth, 0, 1), reified(Formula, Shown, Truth)
    ).

reified(X in Domain, Shown, Truth) :- !, '$fd_post'(2, [Truth, X, Domain], Shown).
reified(#\ P, Shown, Truth) :- !, reified(P #<==> 0, Shown, Truth).
reified(Formula, Shown, Truth) :-
    (   connective(Formula, P, Q, A, B, Test)
    ->  truth_of(P, Shown, A), truth_of(Q, Shown, B), reified(Test, Shown, Truth)
    ;   comparison(Formula, E, Relation)
    ->  linear_form(E, Shown, Conditions, Terms),
        (   var(Conditions) -> post_linear(Truth, Relation, Terms, Shown)
        ;   '$fd_own'(Holds), '$fd_within'(Holds, 0, 1), post_linear(Holds, Relation, Terms, Shown),
            all_true(Conditions, Holds, All), reified(All #>= 1, Shown, Truth)
        )
    ;   domain_error(clpfd_reifiable_expression, Formula)
    ).

all_true(Open, Sum, All) :- ( var(Open) -> All = Sum ; Open = [Truth|Rest], all_true(Rest, Sum+Truth-1, All) ).

connective(P #<==> Q, P, Q, A, B, A #= B).
connective(P #<=> Q, P, Q, A, B, A #= B).
connective(P #==> Q, P, Q, A, B, A #=< B).
connective(P #=> Q, P, Q, A, B, A #=< B).
connective(P #<== Q, P, Q, A, B, A #>= B).
connective(P #<= Q, P, Q, A, B, A #>= B).
connective(P #\/ Q, P, Q, A, B, A+B #>= 1).
connective(P #/\ Q, P, Q, A, B, A+B #>= 2).
connective(P #\ Q, P, Q, A, B, A #\= B).

%! all_different(+Xs)
%! all_distinct(+Xs)
%  No two of Xs are equal. all_distinct/1 takes longer, to remove every value that no solution of it has.
all_different(Xs) :- '$list'(Xs), '$fd_post'(3, Xs, all_different(Xs)).
all_distinct(Xs) :- '$list'(Xs), Shown = all_distinct(Xs), '$fd_post'(3, Xs, Shown), '$fd_post'(6, Xs, Shown).

%! sum(+Xs, +Relation, ?E) fd
%! scalar_product(+Coefficients, +Xs, +Relation, ?E)
%  The sum of Xs, or of each times its coefficient, is in a relation such as #= with the expression E.
sum(Xs, Relation, E) :- '$list'(Xs), same_length(Xs, Ones), maplist(=(1), Ones), weighted(Ones, Xs, Relation, E, sum(Xs, Relation, E)).
scalar_product(Cs, Xs, Relation, E) :- must_be(list(integer), Cs), '$list'(Xs), weighted(Cs, Xs, Relation, E, scalar_product(Cs, Xs, Relation, E)).

weighted(Cs, Xs, Relation, E, Shown) :- products(Cs, Xs, Sum), related(Relation, Sum, E, Goal), finite_term(Goal), relate(Goal, Shown).

products([], [], 0).
products([C|Cs], [X|Xs], X*C + Sum) :- products(Cs, Xs, Sum).

related(Relation, A, B, Goal) :-
    must_be(atom, Relation), Goal =.. [Relation, A, B],
    ( comparison(Goal, _, _) -> true ; domain_error(clpfd_relation, Relation) ).

%! count(?Value, +Xs, +Relation, ?E) fd
%  The number of Xs that equal Value is in a relation with E.
count(Value, Xs, Relation, E) :- '$list'(Xs), counted(Value, Xs, Relation, E, count(Value, Xs, Relation, E)).

counted(Value, Xs, Relation, E, Shown) :- matches(Xs, Value, Shown, Sum), related(Relation, Sum, E, Goal), relate(Goal, Shown).

matches([], _, _, 0).
matches([X|Xs], Value, Shown, Truth + Sum) :- truth_of(X #= Value, Shown, Truth), matches(Xs, Value, Shown, Sum).

%! global_cardinality(+Xs, +Pairs)
%  Each of Xs is one of the keys of the pairs Key-Count, and Count of them are that key.
global_cardinality(Xs, Pairs) :-
    '$list'(Xs), must_be(list(pair), Pairs), pairs_keys_values(Pairs, Keys, Counts), must_be(list(integer), Keys),
    ( sort(Keys, Set), same_length(Keys, Set) -> true ; domain_error(distinct_keys, Pairs) ),
    foldl(joined_domain, Keys, 1..0, Domain), Xs ins Domain,
    Shown = global_cardinality(Xs, Pairs), length(Xs, Length), Counts ins 0..Length,
    maplist(count_key(Xs, Shown), Pairs), same_length(Keys, Ones), maplist(=(1), Ones), weighted(Ones, Counts, #=, Length, Shown).

joined_domain(Key, Domain, Domain \/ Key).

count_key(Xs, Shown, Key-Count) :- counted(Key, Xs, #=, Count, Shown).

%! element(?Index, +Xs, ?X) fd
%  X is the element of Xs at Index, counting from 1.
element(Index, Xs, X) :- '$list'(Xs), '$fd_post'(4, [Index, X|Xs], element(Index, Xs, X)).

%! tuples_in(+Tuples, +Rows)
%  Each of the lists in Tuples is one of Rows, which are lists of integers.
tuples_in(Tuples, Rows) :-
    must_be(list(list), Tuples), must_be(list(list(integer)), Rows),
    forall(member(Row, Rows), forall(member(N, Row), N in N)),
    maplist(tuple_in(Rows), Tuples).

tuple_in(Rows, Tuple) :- '$fd_post'(5, [Rows|Tuple], tuples_in([Tuple], Rows)).

%! chain(+Xs, +Relation) fd
%  Each of Xs is in a relation, such as #<, with the next.
chain(Xs, Relation) :- '$list'(Xs), related(Relation, 0, 0, _), Xs ins inf..sup, chained(Xs, Relation).

chained(Xs, Relation) :- ( Xs = [A, B|Rest] -> related(Relation, A, B, Goal), relate(Goal), chained([B|Rest], Relation) ; true ).

%! lex_chain(+Lists)
%  The lists, which have one length, are in dictionary order. Neighbours may be equal.
lex_chain(Lists) :- must_be(list(list), Lists), lex_chained(Lists, lex_chain(Lists)).

lex_chained(Lists, Shown) :-
    ( Lists = [A, B|Rest] -> not_after(A, B, Formula), reified(Formula #<==> 1, Shown, 1), lex_chained([B|Rest], Shown) ; true ).

not_after([], [], 1).
not_after([A|As], [B|Bs], A #=< B #/\ (A #< B #\/ Rest)) :- not_after(As, Bs, Rest).

%! circuit(+Successors) fd
%  Going from each position to the one that it holds, counting from 1, visits them all in one round.
circuit(Successors) :-
    '$list'(Successors), length(Successors, Length), Successors ins 1..Length, all_different(Successors),
    (   Length > 1
    ->  foldl(not_own_place, Successors, 1, _), length(Tour, Length), last(Tour, 1), all_different(Tour), foldl(step_on(Successors), Tour, 1, _)
    ;   true
    ).

not_own_place(X, Place, Next) :- X #\= Place, Next is Place+1.

step_on(Successors, To, From, To) :- element(From, Successors, To).

%! zcompare(?Order, ?A, ?B)
%  Order is <, = or >, as the integer A compares with B. It is bound as soon as that is certain.
zcompare(Order, A, B) :-
    (   nonvar(Order) -> ( order_sign(Order, Sign) -> sign_between(A, B, Sign, true) ; domain_error(order, Order) )
    ;   integer(A), integer(B) -> compare(Order, A, B)
    ;   '$fd_own'(Sign), sign_between(A, B, Sign, zcompare(Order, A, B)),
        when(( nonvar(Order) ; nonvar(Sign) ), order_sign(Order, Sign))
    ).

order_sign(Order, Sign) :- ( nonvar(Order) -> memberchk(Order-N, [(<)-(-1), (=)-0, (>)-1]), Sign = N ; compare(Order, Sign, 0) ).

sign_between(A, B, Sign, Shown) :-
    (   integer(Sign) -> I is Sign+1, nth0(I, [A #< B, A #= B, A #> B], Goal), relate(Goal)
    ;   '$fd_within'(Sign, -1, 1),
        reified(( Sign #= -1 #<==> A #< B ) #/\ ( Sign #= 0 #<==> A #= B ) #/\ ( Sign #= 1 #<==> A #> B ), Shown, 1)
    ).

%! fd_var(@X)
%  X is a variable with a domain.

%! fd_dom(?X, -Domain)
%! fd_inf(?X, -Low)
%! fd_sup(?X, -High)
%! fd_min(?X, -Low)
%! fd_max(?X, -High)
%! fd_size(?X, -Count)
%! fd_degree(?X, -Constraints)
%  What is known of X now: its domain, its least and greatest values, how many values it has, and how many propagators
%  wait on it. Where there is no bound, they give inf or sup.
fd_dom(X, Domain) :- '$fd_describe'(X, d(_, _, _, _, Domain)).
fd_inf(X, Low) :- '$fd_describe'(X, d(Low, _, _, _, _)).
fd_sup(X, High) :- '$fd_describe'(X, d(_, High, _, _, _)).
fd_min(X, Low) :- fd_inf(X, Low).
fd_max(X, High) :- fd_sup(X, High).
fd_size(X, Count) :- '$fd_describe'(X, d(_, _, Count, _, _)).
fd_degree(X, Count) :- '$fd_describe'(X, d(_, _, _, Count, _)).
