package dev.wearpath.tables;

/** Reads the number in a cell. */
final class Numbers {
    private Numbers() {}

    /** Whether the text has a digit after at most a sign and a decimal mark. */
    static boolean begins(String text) {
        int at = !text.isEmpty() && "+-\u2212".indexOf(text.charAt(0)) >= 0 ? 1 : 0;
        at += at < text.length() && ".,".indexOf(text.charAt(at)) >= 0 ? 1 : 0;
        return at < text.length() && Character.isDigit(text.charAt(at));
    }

    /** NaN unless the text is a finite decimal number. Java alone would also take 2d, 1f and 0x1p3. */
    static double parse(String text) {
        if (!begins(text)) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        try {
            double number = Double.parseDouble(text) + 0.0; // so that -0 equals 0
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
