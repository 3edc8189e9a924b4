package org.firstpassage.series.math;

/** A complex number, for moduli between 1e-150 and 1e150. It has no special cases, so that the compiler inlines it. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    public Complex plus(double x) {
        return new Complex(re + x, im);
    }

    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public Complex times(double x) {
        return new Complex(re * x, im * x);
    }

    public Complex over(Complex z) {
        return times(z.reciprocal());
    }

    /** The quotient for a divisor of any modulus, by Smith's method. */
    public Complex overAny(Complex z) {
        if (Math.abs(z.re) >= Math.abs(z.im)) {
            double slant = z.im / z.re;
            double divisor = z.re + z.im * slant;
            return new Complex((re + im * slant) / divisor, (im - re * slant) / divisor);
        }
        double slant = z.re / z.im;
        double divisor = z.re * slant + z.im;
        return new Complex((re * slant + im) / divisor, (im * slant - re) / divisor);
    }

    /** The modulus, whatever its size. */
    public double abs() {
        double norm = norm();
        return norm > 0x1p-900 && norm < 0x1p900 ? Math.sqrt(norm) : Math.hypot(re, im);
    }

    public Complex reciprocal() {
        double scale = 1 / norm();
        return new Complex(re * scale, -im * scale);
    }

    public Complex square() {
        return times(this);
    }

    /** The square of the modulus. */
    public double norm() {
        return re * re + im * im;
    }

    /** The root with positive real part, away from the negative real axis. */
    public Complex sqrt() {
        double larger = Math.sqrt(0.5 * (Math.sqrt(norm()) + Math.abs(re)));
        double smaller = 0.5 * Math.abs(im) / larger;
        return new Complex(re >= 0 ? larger : smaller, Math.copySign(re >= 0 ? smaller : larger, im));
    }

    public Complex exp() {
        double modulus = Math.exp(re);
        double phase = modulus == 0 ? 0 : im;
        return new Complex(modulus * Math.cos(phase), modulus * Math.sin(phase));
    }
}
