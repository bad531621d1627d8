// Leaves out of the comparison what a class file marks as public, but no release promises.

def hidden = jApiClasses.findAll { type ->
    // A member of a package-private interface, which no program can name.
    def outer = type.oldClass.orElse(null)?.declaringClass
    outer != null && !javassist.Modifier.isPublic(outer.modifiers)
}
jApiClasses.removeAll(hidden)

jApiClasses.each { type ->
    if (type.superclass.oldSuperclassName.orElse('').contains('.internal.')) {
        type.superclass.compatibilityChanges.clear()
    }
}
return jApiClasses
