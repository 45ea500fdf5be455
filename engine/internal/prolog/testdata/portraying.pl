portray(secret(_)) :- write('***').

%? write_term(f(secret(1), 'A'), [portray(true)]) ¦ write_term(user_output, f(secret(1), 'A'), [portrayed(true)]) ==> «f(***,A)» ; true
%? write_term([secret(1), _X], [portray(true), variable_names(['X'=_X])]) ==> «[***,X]» ; true
%? write_term(secret(1), [portray(false)]) ¦ format('~W', [secret(1), []]) ==> «secret(1)» ; true
%? format('~w ~W', [a, secret(1), [portray(true)]]) ==> «a ***» ; true
%? write_term(a, [portray(true), odd]) ==> raises error(domain_error(write_option,odd),write_term/2)
