package dev.wearpath.report.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wearpath.analysis.internal.display.Cell;
import dev.wearpath.report.internal.document.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarkupTest {
    private static final Table TABLE = Table.of(List.of("[a_1]|<b>\n\\x{5%}&$"))
            .text("name", "Name", name -> name)
            .cell("bias", "Bias", name -> Cell.withError(-0.5, 0.012))
            .count("hidden", "", name -> 7)
            .named("t", "");

    @Test
    void markdownKeepsTextAsText() {
        assertThat(Markup.markdown(TABLE).lines())
                .containsExactly(
                        "| Name | Bias |",
                        "| :--- | ---: |",
                        "| \\[a\\_1\\]\\|\\<b\\> \\\\x{5%}\\&\\$ | -0.500 ± 0.012 |");
    }

    @Test
    void latexSpellsGreekAndSetsNoLigature() {
        Table table = Table.of(List.of("a--b!`"))
                .text("name", "Δσ in Ω", name -> name)
                .named("t", "");
        assertThat(Markup.latex(table)).contains("$\\Delta$$\\sigma$ in $\\Omega$", "a-{}-b!\\texttt{\\char18}");
    }

    @Test
    void latexKeepsTextAsText() {
        assertThat(Markup.latex(TABLE).lines())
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
