portray(quiet(_)).

%? print(f(quiet(1), a)) ==> «f( ,a)» ; true
