import "@sale/js/order";
