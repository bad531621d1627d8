package dev.wearpath.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupOutputTest {
    private static final Table TABLE = new Table(
            "t",
            "",
            List.of(Column.of("name", "Name"), Column.of("bias", "Bias"), Column.data("hidden")),
            List.of(List.of(Cell.of("[a_1]|<b>\n\\x{5%}&$"), Cell.withError(-0.5, 0.012), Cell.count(7))));

    @Test
    void markdownKeepsTextAsText() {
        assertThat(MarkupOutput.markdown(TABLE).lines())
                .containsExactly(
                        "| Name | Bias |",
                        "| :--- | ---: |",
                        "| \\[a\\_1\\]\\|\\<b\\> \\\\x{5%}\\&\\$ | -0.500 ± 0.012 |");
    }

    @Test
    void latexSpellsGreekAndSetsNoLigature() {
        Table table = new Table("t", "", List.of(Column.of("name", "Δσ in Ω")), List.of(List.of(Cell.of("a--b!`"))));
        assertThat(MarkupOutput.latex(table)).contains("$\\Delta$$\\sigma$ in $\\Omega$", "a-{}-b!\\texttt{\\char18}");
    }

    @Test
    void latexKeepsTextAsText() {
        assertThat(MarkupOutput.latex(TABLE).lines())
                .containsExactly(
                        "\\begin{tabular}{lr}",
                        "\\hline",
                        "Name & Bias \\\\",
                        "\\hline",
                        "{[}a\\_1{]}\\textbar{}\\textless{}b\\textgreater{} \\textbackslash{}x\\{5\\%\\}\\&\\$"
                                + " & $-$0.500 $\\pm$ 0.012 \\\\",
                        "\\hline",
                        "\\end{tabular}");
    }
}
