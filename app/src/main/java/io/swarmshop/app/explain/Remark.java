package io.swarmshop.app.explain;

/** A chapter of one page, on an order that nothing was done to. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Remark(String title, String topic, String text, Genes genes, int[] order) implements Chapter {
    @Override
    public Page page(int number) {
        return new Page(
                topic, text, (pen, width, height) -> new Strip(pen, genes, order, width, height / 3).paint("order"));
    }
}
