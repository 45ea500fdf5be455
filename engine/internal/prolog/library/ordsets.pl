% Ordered sets. A set is a list in the standard order with no duplicates, as sort/2 makes it.

%! list_to_ord_set(+List, -Set)
%  Set has the elements of List.
list_to_ord_set(List, Set) :- sort(List, Set).

%! is_ordset(@Term)
%  Term is an ordered set.
is_ordset(Term) :- is_list(Term), sort(Term, Set), Set == Term.

%! ord_empty(?Set)
%  Set is [].
ord_empty([]).

%! ord_memberchk(@Element, +Set)
%! ord_member(@Element, +Set)
%! ord_nonmember(@Element, +Set)
%  Set has, or has not, an element identical to this one.
ord_memberchk(X, [Y|Ys]) :- ( X @> Y -> ord_memberchk(X, Ys) ; X == Y ).
ord_member(X, Set) :- ord_memberchk(X, Set).
ord_nonmember(X, Set) :- \+ ord_memberchk(X, Set).

%! ord_add_element(+Set, +Element, -Larger)
%! ord_insert(+Set, +Element, -Larger)
%! ord_del_element(+Set, +Element, -Smaller)
%! ord_selectchk(+Element, +Set, -Smaller)
%  Adds or removes an element. Only ord_selectchk/3 fails if there is nothing to do.
ord_add_element(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_insert(Set, X, Larger) :- ord_union(Set, [X], Larger).
ord_del_element(Set, X, Smaller) :- ord_subtract(Set, [X], Smaller).
ord_selectchk(X, Set, Smaller) :- ord_memberchk(X, Set), ord_subtract(Set, [X], Smaller).

%! ord_union(+Set1, +Set2, -Union)
%! ord_union(+Set1, +Set2, -Union, -New)
%! ord_union(+Sets, -Union)
%  Union has what is in any of the sets. New has what is only in Set2.
ord_union(Xs, Ys, Union) :- merge_sets(Xs, Ys, keep, keep, keep, Union).
ord_union(Xs, Ys, Union, New) :- ord_union(Xs, Ys, Union), ord_subtract(Ys, Xs, New).
ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).

%! ord_intersection(+Set1, +Set2, -Common)
%! ord_intersect(+Set1, +Set2, -Common)
%! ord_intersection(+Set1, +Set2, -Common, -New)
%! ord_intersection(+Sets, -Common)
%  Common has what is in all of the sets. New has what is only in Set2.
ord_intersection(Xs, Ys, Common) :- merge_sets(Xs, Ys, drop, keep, drop, Common).
ord_intersect(Xs, Ys, Common) :- ord_intersection(Xs, Ys, Common).
ord_intersection(Xs, Ys, Common, New) :- ord_intersection(Xs, Ys, Common), ord_subtract(Ys, Xs, New).
ord_intersection(Sets, Common) :- '$list'(Sets), ( Sets = [Set|Rest] -> foldl(ord_intersection, Rest, Set, Common) ; Common = [] ).

%! ord_subtract(+Set1, +Set2, -Rest)
%! ord_symdiff(+Set1, +Set2, -Either)
%  Rest has what is only in Set1, and Either what is in just one of the sets.
ord_subtract(Xs, Ys, Rest) :- merge_sets(Xs, Ys, keep, drop, drop, Rest).
ord_symdiff(Xs, Ys, Either) :- merge_sets(Xs, Ys, keep, drop, keep, Either).

%! ord_subset(+Subset, +Set)
%! ord_seteq(+Set1, +Set2)
%! ord_intersect(+Set1, +Set2)
%! ord_disjoint(+Set1, +Set2)
%  The first set is within the second; or they are equal; or they share an element; or they share none.
ord_subset(Xs, Ys) :- ord_subtract(Xs, Ys, []).
ord_seteq(Xs, Ys) :- Xs == Ys.
ord_intersect(Xs, Ys) :- \+ ord_disjoint(Xs, Ys).
ord_disjoint(Xs, Ys) :- ord_intersection(Xs, Ys, []).

% Left, Both and Right say whether to keep or drop what is in the first set only, in both, and in the second only.
merge_sets([], Ys, _, _, Right, Set) :- ( Right == keep -> Set = Ys ; Set = [] ).
merge_sets([X|Xs], Others, Left, Both, Right, Set) :-
    (   Others = [Y|Ys]
    ->  (   X @< Y -> kept(Left, X, Set, More), merge_sets(Xs, Others, Left, Both, Right, More)
        ;   X == Y -> kept(Both, X, Set, More), merge_sets(Xs, Ys, Left, Both, Right, More)
        ;   kept(Right, Y, Set, More), merge_sets([X|Xs], Ys, Left, Both, Right, More)
        )
    ;   Others == [], ( Left == keep -> Set = [X|Xs] ; Set = [] )
    ).

kept(keep, X, [X|Set], Set).
kept(drop, _, Set, Set).
