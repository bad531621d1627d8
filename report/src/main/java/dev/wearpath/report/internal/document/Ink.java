package dev.wearpath.report.internal.document;

/** Okabe and Ito's colours, which the colour-blind can tell apart, each with a symbol for printing in grey. */
public enum Ink {
    BLUE("#0072b2", "circle", "●"),
    VERMILION("#d55e00", "rect", "■"),
    GREEN("#009e73", "triangle", "▲"),
    PURPLE("#cc79a7", "diamond", "◆"),
    ORANGE("#e69f00", "emptyCircle", "○"),
    SKY("#56b4e9", "emptyRect", "□"),
    BLACK("#1d2630", "circle", "●"),
    GREY("#6b7580", "diamond", "◆");

    /** How many series can have a colour of their own; black and grey are kept for totals and references. */
    public static final int SERIES = 6;

    public final String colour;
    public final String symbol;
    public final String glyph;

    Ink(String colour, String symbol, String glyph) {
        this.colour = colour;
        this.symbol = symbol;
        this.glyph = glyph;
    }

    public static Ink series(int index) {
        return values()[index % SERIES];
    }
}
