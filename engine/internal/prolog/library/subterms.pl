% Subterms.

%! sub_term(?Part, +Term)
%  Part is Term or anything within it, from the outside in and from the left.
sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), compound_name_arguments(Term, _, Arguments), member(Argument, Arguments), sub_term(Part, Argument).

%! contains_term(?Part, +Term)
%! free_of_term(?Part, +Term)
%! occurrences_of_term(?Part, +Term, -Count)
%  Some, none or so many of the subterms of Term unify with Part.
contains_term(Part, Term) :- sub_term(Part, Term), !.
free_of_term(Part, Term) :- \+ sub_term(Part, Term).
occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

%! contains_var(@Part, +Term)
%! sub_var(@Part, +Term)
%! free_of_var(@Part, +Term)
%! occurrences_of_var(@Part, +Term, -Count)
%  Some, none or so many of the subterms of Term are identical to Part.
contains_var(Part, Term) :- sub_term(Any, Term), Any == Part, !.
sub_var(Part, Term) :- contains_var(Part, Term).
free_of_var(Part, Term) :- \+ contains_var(Part, Term).
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, ( sub_term(Any, Term), Any == Part ), Count).

%! same_functor(?Term1, ?Term2)
%! same_functor(?Term1, ?Term2, ?Arity)
%! same_functor(?Term1, ?Term2, ?Name, ?Arity)
%  The terms have one name and arity. Either may be unbound.
same_functor(X, Y) :- same_functor(X, Y, _, _).
same_functor(X, Y, Arity) :- same_functor(X, Y, _, Arity).
same_functor(X, Y, Name, Arity) :- ( nonvar(Y) -> functor(Y, Name, Arity) ; true ), functor(X, Name, Arity), functor(Y, Name, Arity).

%! mapargs(:Goal, ?Term1, ?Term2)
%  Like maplist/3, over the arguments of two terms with the same functor.
mapargs(Goal, X, Y) :-
    (   compound(X), compound_name_arity(X, _, 0) -> Y = X
    ;   same_functor(X, Y), X =.. [_|Xs], Y =.. [_|Ys], maplist(Goal, Xs, Ys)
    ).

%! mapsubterms(:Goal, +Term, -New)
%  New is Term with each outermost subterm for which call(Goal, Old, Replacement) succeeds replaced.
mapsubterms(Goal, Term, New) :-
    (   call(Goal, Term, Result) -> New = Result
    ;   compound(Term) -> mapargs(mapsubterms(Goal), Term, New)
    ;   New = Term
    ).

%! foldsubterms(:Goal, +Term, +Start, -End)
%  Like foldl/4, over the outermost subterms for which Goal succeeds.
foldsubterms(Goal, Term, Start, End) :-
    (   call(Goal, Term, Start, Result) -> End = Result
    ;   compound(Term) -> compound_name_arguments(Term, _, Arguments), foldl(foldsubterms(Goal), Arguments, Start, End)
    ;   End = Start
    ).

%! subsumes_chk(@General, @Specific)
%! subsumes(?General, @Specific)
%  Like subsumes_term/2, but subsumes/2 goes on to unify them.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

%! term_variables(@Term, -Variables, ?Tail)
%  Like term_variables/2, with a list that ends in Tail.
term_variables(Term, Variables, Tail) :- term_variables(Term, List), append(List, Tail, Variables).
