// A class may lose a superclass in an internal package, which no release promises.
jApiClasses.each { type ->
    if (type.superclass.oldSuperclassName.orElse('').contains('.internal.')) {
        type.superclass.compatibilityChanges.clear()
    }
}
return jApiClasses
