package dev.wearpath.report.internal.layout;

import dev.wearpath.report.internal.document.Ink;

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
