package dev.wearpath.cli.internal.report;

/** The two tests that a report compares, named and coloured alike in every section. */
enum Design {
    GIVEN("Your test", "your test", Ink.VERMILION),
    PLANNED("Planned test", "the planned test", Ink.BLUE);

    final String label;
    final String inSentence;
    final Ink ink;

    Design(String label, String inSentence, Ink ink) {
        this.label = label;
        this.inSentence = inSentence;
        this.ink = ink;
    }
}
