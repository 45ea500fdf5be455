% Lambda expressions. These are goals with parameters, for maplist and the like. One is copied before each call, so a
% variable that is unbound at that time is not shared with the clause around it, unless it is marked as free.

%! >>(+Parameters, :Body)
%! >>(+Parameters, :Body, ?A)
%! >>(+Parameters, :Body, ?A, ?B)
%! >>(+Parameters, :Body, ?A, ?B, ?C)
%! >>(+Parameters, :Body, ?A, ?B, ?C, ?D)
%! >>(+Parameters, :Body, ?A, ?B, ?C, ?D, ?E)
%! >>(+Parameters, :Body, ?A, ?B, ?C, ?D, ?E, ?F)
%! >>(+Parameters, :Body, ?A, ?B, ?C, ?D, ?E, ?F, ?G)
%  Unifies the list of parameters with the arguments, and calls Body with any that are left:
%  maplist([X,Y]>>(Y is 2*X), [1,2], L). In Free/[X,Y]>>Body, the variables of Free are shared.
>>(Parameters, Body) :- call_lambda(Parameters, Body, []).
>>(Parameters, Body, A) :- call_lambda(Parameters, Body, [A]).
>>(Parameters, Body, A, B) :- call_lambda(Parameters, Body, [A, B]).
>>(Parameters, Body, A, B, C) :- call_lambda(Parameters, Body, [A, B, C]).
>>(Parameters, Body, A, B, C, D) :- call_lambda(Parameters, Body, [A, B, C, D]).
>>(Parameters, Body, A, B, C, D, E) :- call_lambda(Parameters, Body, [A, B, C, D, E]).
>>(Parameters, Body, A, B, C, D, E, F) :- call_lambda(Parameters, Body, [A, B, C, D, E, F]).
>>(Parameters, Body, A, B, C, D, E, F, G) :- call_lambda(Parameters, Body, [A, B, C, D, E, F, G]).

call_lambda(Head, Body, Arguments) :-
    (   nonvar(Head), Head = Free/List -> true ; Free = [], List = Head ),
    '$list'(List),
    term_variables(Free, Shared),
    copy_term(lambda(Shared, List, Body), lambda(Shared, Parameters, Goal)),
    (   bind_parameters(Parameters, Arguments, Rest)
    ->  ( Rest == [] -> call(Goal) ; apply(Goal, Rest) )
    ;   length(List, Wanted), length(Arguments, Given), Wanted > Given,
        domain_error(lambda_parameters, Head>>Body)
    ).

bind_parameters([], Rest, Rest).
bind_parameters([X|Parameters], [X|Arguments], Rest) :- bind_parameters(Parameters, Arguments, Rest).

%! /(?Free, :Body)
%! /(?Free, :Body, ?A)
%! /(?Free, :Body, ?A, ?B)
%! /(?Free, :Body, ?A, ?B, ?C)
%! /(?Free, :Body, ?A, ?B, ?C, ?D)
%! /(?Free, :Body, ?A, ?B, ?C, ?D, ?E)
%! /(?Free, :Body, ?A, ?B, ?C, ?D, ?E, ?F)
%! /(?Free, :Body, ?A, ?B, ?C, ?D, ?E, ?F, ?G)
%  The same as Free/[]>>Body.
/(Free, Body) :- call_lambda(Free/[], Body, []).
/(Free, Body, A) :- call_lambda(Free/[], Body, [A]).
/(Free, Body, A, B) :- call_lambda(Free/[], Body, [A, B]).
/(Free, Body, A, B, C) :- call_lambda(Free/[], Body, [A, B, C]).
/(Free, Body, A, B, C, D) :- call_lambda(Free/[], Body, [A, B, C, D]).
/(Free, Body, A, B, C, D, E) :- call_lambda(Free/[], Body, [A, B, C, D, E]).
/(Free, Body, A, B, C, D, E, F) :- call_lambda(Free/[], Body, [A, B, C, D, E, F]).
/(Free, Body, A, B, C, D, E, F, G) :- call_lambda(Free/[], Body, [A, B, C, D, E, F, G]).

%! \(:Body)
%! \(:Body, ?A)
%! \(:Body, ?A, ?B)
%! \(:Body, ?A, ?B, ?C)
%! \(:Body, ?A, ?B, ?C, ?D)
%! \(:Body, ?A, ?B, ?C, ?D, ?E)
%! \(:Body, ?A, ?B, ?C, ?D, ?E, ?F)
%! \(:Body, ?A, ?B, ?C, ?D, ?E, ?F, ?G)
%  Calls a copy of Body, in which ^ takes the arguments: maplist(\X^Y^(Y is 2*X), [1,2], L).
\(Body) :- call_lambda([], Body, []).
\(Body, A) :- call_lambda([], Body, [A]).
\(Body, A, B) :- call_lambda([], Body, [A, B]).
\(Body, A, B, C) :- call_lambda([], Body, [A, B, C]).
\(Body, A, B, C, D) :- call_lambda([], Body, [A, B, C, D]).
\(Body, A, B, C, D, E) :- call_lambda([], Body, [A, B, C, D, E]).
\(Body, A, B, C, D, E, F) :- call_lambda([], Body, [A, B, C, D, E, F]).
\(Body, A, B, C, D, E, F, G) :- call_lambda([], Body, [A, B, C, D, E, F, G]).

%! ^(?Parameter, :Body, ?A)
%! ^(?Parameter, :Body, ?A, ?B)
%! ^(?Parameter, :Body, ?A, ?B, ?C)
%! ^(?Parameter, :Body, ?A, ?B, ?C, ?D)
%! ^(?Parameter, :Body, ?A, ?B, ?C, ?D, ?E)
%! ^(?Parameter, :Body, ?A, ?B, ?C, ?D, ?E, ?F)
%! ^(?Parameter, :Body, ?A, ?B, ?C, ?D, ?E, ?F, ?G)
%  Unifies Parameter with A, and calls Body with the other arguments.
^(A, Body, A) :- call(Body).
^(A, Body, A, B) :- call(Body, B).
^(A, Body, A, B, C) :- call(Body, B, C).
^(A, Body, A, B, C, D) :- call(Body, B, C, D).
^(A, Body, A, B, C, D, E) :- call(Body, B, C, D, E).
^(A, Body, A, B, C, D, E, F) :- call(Body, B, C, D, E, F).
^(A, Body, A, B, C, D, E, F, G) :- call(Body, B, C, D, E, F, G).
