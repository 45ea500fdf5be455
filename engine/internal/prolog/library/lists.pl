% Lists.

% A helper that takes the tail first lets indexing see the end of a list coming, so that the last answer
% leaves no choice.

%! append(?Front, ?Back, ?Whole)
append([], Back, Back).
append([X|Front], Back, [X|Whole]) :- append(Front, Back, Whole).

%! append(+Lists, ?Whole)
append([], []).
append([List|Lists], Whole) :- append(List, Rest, Whole), append(Lists, Rest).

%! member(?Element, ?List)
member(X, [First|Rest]) :- member_of(Rest, First, X).

member_of(_, X, X).
member_of([Next|Rest], _, X) :- member_of(Rest, Next, X).

%! memberchk(?Element, ?List)
memberchk(X, [First|Rest]) :- ( X = First -> true ; memberchk(X, Rest) ).

%! select(?Element, ?List, ?Others)
select(X, [First|Rest], Others) :- select_from(Rest, First, X, Others).

select_from(Rest, X, X, Rest).
select_from([Next|Rest], First, X, [First|Others]) :- select_from(Rest, Next, X, Others).

%! selectchk(?Element, ?List, ?Others)
selectchk(X, List, Others) :- select(X, List, Found), !, Others = Found.

%! select(?Old, ?OldList, ?New, ?NewList)
select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [X|Olds], New, [X|News]) :- select(Old, Olds, New, News).

%! reverse(?List, ?Reversed)
reverse(List, Reversed) :- reverse_onto(List, [], Reversed, Reversed).

% The last argument shrinks in step, which ends the search when only Reversed is known.
reverse_onto([], Reversed, Reversed, []).
reverse_onto([X|Xs], Done, Reversed, [_|Bound]) :- reverse_onto(Xs, [X|Done], Reversed, Bound).

%! same_length(?List1, ?List2)
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

%! permutation(?List, ?Permuted)
permutation(List, Permuted) :-
    ( is_list(Permuted) -> same_length(Permuted, List) ; same_length(List, Permuted) ),
    arrange(List, Permuted).

arrange([], []).
arrange([First|Rest], [X|Permuted]) :- select_from(Rest, First, X, Others), arrange(Others, Permuted).

%! last(?List, ?Last)
last([First|Rest], Last) :- last_of(Rest, First, Last).

last_of([], Last, Last).
last_of([Next|Rest], _, Last) :- last_of(Rest, Next, Last).

%! nextto(?Left, ?Right, ?List)
nextto(Left, Right, [Left, Right|_]).
nextto(Left, Right, [_|Rest]) :- nextto(Left, Right, Rest).

%! prefix(?Prefix, ?List)
prefix(Prefix, List) :- append(Prefix, _, List).

%! nth0(?Index, ?List, ?Element)
nth0(Index, List, X) :- nth(0, Index, List, X).

%! nth1(?Index, ?List, ?Element)
nth1(Index, List, X) :- nth(1, Index, List, X).

nth(Base, Index, [First|Rest], X) :- var(Index), !, numbered(Rest, First, Base, Index, X).
nth(Base, Index, List, X) :- nonvar(Index), '$integer'(Index), Skip is Index-Base, Skip >= 0, after(Skip, List, X).

numbered(_, X, Index, Index, X).
numbered([Next|Rest], _, Here, Index, X) :- There is Here+1, numbered(Rest, Next, There, Index, X).

after(Skip, [First|Rest], X) :- ( Skip =:= 0 -> X = First ; Less is Skip-1, after(Less, Rest, X) ).

%! nth0(?Index, ?List, ?Element, ?Others)
nth0(Index, List, X, Others) :- take(0, Index, List, X, Others).

%! nth1(?Index, ?List, ?Element, ?Others)
nth1(Index, List, X, Others) :- take(1, Index, List, X, Others).

take(Base, Index, List, X, Others) :-
    (   var(Index)
    ->  take_any(List, Base, Index, X, Others)
    ;   '$integer'(Index), Skip is Index-Base, Skip >= 0,
        length(Front, Skip), append(Front, [X|Back], List), append(Front, Back, Others)
    ).

take_any([X|Others], Index, Index, X, Others).
take_any([Y|List], Here, Index, X, [Y|Others]) :- There is Here+1, take_any(List, There, Index, X, Others).

%! delete(+List, ?Element, -Others)
delete([], _, []).
delete([First|Rest], X, Others) :-
    ( First \= X -> Others = [First|More] ; Others = More ),
    delete(Rest, X, More).

%! flatten(+Nested, -Flat)
flatten(Nested, Flat) :- leaves(Nested, Leaves, []), Flat = Leaves.

leaves(Term, Leaves, Tail) :-
    (   Term == [] -> Leaves = Tail
    ;   nonvar(Term), Term = [First|Rest] -> leaves(First, Leaves, Middle), leaves(Rest, Middle, Tail)
    ;   Leaves = [Term|Tail]
    ).

%! numlist(+Low, +High, -List)
numlist(Low, High, List) :- '$integer'(Low), '$integer'(High), Low =< High, count_up(Low, High, List).

count_up(Low, High, [Low|Rest]) :- ( Low =:= High -> Rest = [] ; Next is Low+1, count_up(Next, High, Rest) ).

%! sum_list(+Numbers, -Sum)
sum_list(Numbers, Sum) :- add_up(Numbers, 0, Sum).

%! sumlist(+Numbers, -Sum)
sumlist(Numbers, Sum) :- add_up(Numbers, 0, Sum).

add_up([], Sum, Sum).
add_up([X|Xs], So, Sum) :- Far is So+X, add_up(Xs, Far, Sum).

%! max_list(+Numbers, -Max)
max_list([X|Xs], Max) :- greatest(Xs, X, Max).

greatest([], Max, Max).
greatest([X|Xs], So, Max) :- Far is max(So, X), greatest(Xs, Far, Max).

%! min_list(+Numbers, -Min)
min_list([X|Xs], Min) :- least(Xs, X, Min).

least([], Min, Min).
least([X|Xs], So, Min) :- Far is min(So, X), least(Xs, Far, Min).

%! max_member(-Max, +List)
max_member(Max, List) :- sort(0, @>=, List, [Max|_]).

%! min_member(-Min, +List)
min_member(Min, List) :- msort(List, [Min|_]).

%! subset(+Subset, +Set)
subset([], _).
subset([X|Xs], Set) :- memberchk(X, Set), subset(Xs, Set).

%! subtract(+Set, +Unwanted, -Rest)
subtract([], _, []).
subtract([X|Xs], Unwanted, Rest) :-
    ( memberchk(X, Unwanted) -> Rest = More ; Rest = [X|More] ),
    subtract(Xs, Unwanted, More).

%! intersection(+Set1, +Set2, -Common)
intersection([], _, []).
intersection([X|Xs], Set, Common) :-
    ( memberchk(X, Set) -> Common = [X|More] ; Common = More ),
    intersection(Xs, Set, More).

%! union(+Set1, +Set2, -Union)
union(Set1, Set2, Union) :- subtract(Set1, Set2, Only), append(Only, Set2, Union).

%! list_to_set(+List, -Set)
list_to_set(List, Set) :-
    '$list'(List),
    with_places(List, 0, Placed),
    sort(1, @<, Placed, Firsts),
    sort(2, @<, Firsts, InOrder),
    pairs_keys(InOrder, Set).

with_places([], _, []).
with_places([X|Xs], Here, [X-Here|Placed]) :- There is Here+1, with_places(Xs, There, Placed).

%! is_set(+List)
is_set(List) :- is_list(List), sort(List, Set), same_length(List, Set).

%! pairs_keys_values(?Pairs, ?Keys, ?Values)
pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- pairs_keys_values(Pairs, Keys, Values).

%! pairs_keys(?Pairs, ?Keys)
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).

%! pairs_values(?Pairs, ?Values)
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).
