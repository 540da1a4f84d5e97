import "@web/core/emoji_picker/emoji_data";
