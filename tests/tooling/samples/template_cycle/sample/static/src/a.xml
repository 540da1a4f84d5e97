<t t-name="sample.Card" t-inherit="sample.Card"/>
