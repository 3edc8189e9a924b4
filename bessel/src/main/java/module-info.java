/** Bessel functions of real order and their zeros. */
module org.firstpassage.bessel {
    requires org.apache.commons.numbers.core;
    requires org.apache.commons.numbers.gamma;
    requires static org.jspecify;

    exports org.firstpassage.bessel;
}
