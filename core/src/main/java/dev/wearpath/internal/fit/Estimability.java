package dev.wearpath.internal.fit;

import dev.wearpath.InvalidInputException;
import dev.wearpath.internal.likelihood.Cohort;
import dev.wearpath.internal.likelihood.Likelihood;
import dev.wearpath.internal.model.Layout;
import dev.wearpath.internal.numeric.Cholesky;
import dev.wearpath.model.DegradationModel;

/** Refuses a test or data from which some parameter cannot be told apart from the others. */
public final class Estimability {
    private Estimability() {}

    /** Judges the stresses and times of data, whatever their readings. */
    static void require(Likelihood likelihood, double[] working) {
        Layout layout = Layout.of(likelihood.model());
        double[][] information = new double[layout.size()][layout.size()];
        for (Cohort cohort : likelihood.cohorts()) {
            WienerInformation.add(layout, cohort.tracks(), working, cohort.units(), information);
        }
        // The first two moments of single steps say nothing of these; the fit itself will tell.
        for (int j = 0; j < layout.indicators(); j++) {
            int error = layout.indicator(j).error();
            if (error >= 0) {
                information[error][error] = 1;
            }
        }
        for (int i = layout.dependenceSlot(); i < layout.size(); i++) {
            information[i][i] = 1;
        }
        Cholesky cholesky = new Cholesky(layout.size());
        if (!cholesky.factor(information)) {
            throw refusal(likelihood.model(), layout.name(cholesky.failedRow()), "data", "These data");
        }
    }

    /**
     * The refusal for a parameter.
     *
     * @param subject such as "This test"
     */
    public static InvalidInputException refusal(
            DegradationModel model, String parameter, String place, String subject) {
        String part = parameter.substring(parameter.lastIndexOf('.') + 1);
        String mend;
        if (model.stresses().stream().anyMatch(stress -> stress.name().equals(part))) {
            mend = "Test at two or more levels of " + part
                    + (model.stresses().size() > 1 ? ", varied apart from the other stresses." : ".");
        } else if (part.contains("*")) {
            mend = "Test at four or more combinations of the two stresses, or drop the interaction.";
        } else {
            mend = "Read each unit more often, or use a model without that parameter.";
        }
        return new InvalidInputException(place, subject + " cannot estimate " + parameter + ".", mend);
    }
}
