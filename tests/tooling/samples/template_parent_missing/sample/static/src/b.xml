<t t-inherit="sample.Crad"/>
