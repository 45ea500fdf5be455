module fourport

go 1.26
