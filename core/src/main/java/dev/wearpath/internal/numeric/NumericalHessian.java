package dev.wearpath.internal.numeric;

/** The negative Hessian of a function, from differences of its gradient. Not thread-safe. */
public final class NumericalHessian {
    private final DifferentiableFunction function;
    private final double[] floors;
    private final double[] units;
    private final double[] steps;
    private final double[] above;
    private final double[] below;

    /**
     * For a function whose variables have least values.
     *
     * @param units for each variable, a change that alters the function's character
     */
    public NumericalHessian(DifferentiableFunction function, double[] floors, double[] units) {
        this.function = function;
        this.floors = floors;
        this.units = units;
        steps = new double[units.length];
        above = new double[units.length];
        below = new double[units.length];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = 1e-5 * units[i];
        }
    }

    /**
     * Fills a matrix; false if the function is not defined around the point.
     *
     * @param central twice the work for twice the digits
     */
    public boolean at(double[] point, double[] gradient, boolean central, double[][] matrix) {
        for (int i = 0; i < point.length; i++) {
            if (!row(point, gradient, central, i, matrix[i])) {
                return false;
            }
        }
        for (int i = 0; i < point.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
                matrix[j][i] = matrix[i][j];
            }
        }
        return true;
    }

    private boolean row(double[] point, double[] gradient, boolean central, int i, double[] row) {
        double x = point[i];
        for (int attempt = 0; attempt < 8; attempt++) {
            double step = Math.max(central ? steps[i] : steps[i] / 30, 64 * Math.ulp(x));
            boolean both = central && x - step >= floors[i];
            point[i] = x + step;
            double width = point[i] - x;
            boolean defined = Double.isFinite(function.evaluate(point, above));
            if (both) {
                point[i] = x - step;
                width += x - point[i];
                defined &= Double.isFinite(function.evaluate(point, below));
            }
            point[i] = x;
            if (!defined) {
                steps[i] /= 100;
                continue;
            }
            for (int j = 0; j < row.length; j++) {
                row[j] = ((both ? below[j] : gradient[j]) - above[j]) / width;
            }
            // The step must be small beside the peak's own width, which only the result shows.
            double used = steps[i];
            steps[i] = Math.min(
                    1e-5 * Math.max(units[i], x - floors[i] < 1e300 ? x - floors[i] : 0),
                    1e-3 / Math.sqrt(Math.abs(row[i])));
            if (used <= 10 * steps[i] || step <= 64 * Math.ulp(x)) {
                return true;
            }
            if (Double.isNaN(steps[i])) {
                steps[i] = used / 100;
            }
        }
        return false;
    }
}
