% Modules. Each has its own predicates, and sees those that it imports, then those of the module user, and then the library.
% A name that is none of these, and that just one module defines, means that module's predicate.

%! module(+Name, +Exports)
%  As a directive, puts the rest of the file in a module. Exports has Name/Arity, Name//Arity and op(Priority, Type, Name).
%  As a goal, it makes the module and defines the operators.
module(Name, Exports) :-
    '$list'(Exports), must_be(atom, Name), '$export'(Name, Exports),
    forall(member(op(Priority, Type, Operator), Exports), op(Priority, Type, Operator)).

%! export(+Indicator)
%  Adds a predicate to the exports of the calling module.
export(Qualified) :- strip_module(Qualified, Module, Indicator), '$export'(Module, [Indicator]).

%! meta_predicate(+Heads)
%  Declares arguments that are goals, as in "meta_predicate twice(0), map(2, ?, ?)". One that is marked with a digit, ":", "^" or
%  "//" arrives as Module:Argument, with the caller's module unless it has one already.

%! strip_module(?Term, -Module, -Plain)
%  Plain is Term without the modules before it. Module is the innermost of those, or else the calling module.

%! context_module(-Module)
%  Module is the one that this goal is called in.
context_module(Qualified) :- strip_module(Qualified, Module, Module).

%! current_module(?Module)
%  Module is user, or has been declared, or has a predicate.
current_module(Module) :- '$modules'(Modules), ( var(Module) -> member(Module, Modules) ; memberchk(Module, Modules) ).

%! module_property(?Module, ?Property)
%  Property is exports(Indicators), for a module that has been declared.
module_property(Module, Property) :-
    ( var(Property) -> true ; Property = exports(_) -> true ; domain_error(module_property, Property) ),
    current_module(Module), '$exports'(Module, Indicators), Property = exports(Indicators).
